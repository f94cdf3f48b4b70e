"""Format 2: facts name their site. No fact changes; the summaries are made again when the record is next opened."""

import sqlalchemy as sa
from alembic import op

from faoctl.record.tables import SUMMARIES

revision = "2"
down_revision = "1"


def upgrade() -> None:
    op.add_column("ledger", sa.Column("summaries", sa.Integer, nullable=False, server_default="0"))
    op.add_column("ledger", sa.Column("unclaimed", sa.Integer, nullable=False, server_default="1"))
    op.execute("ALTER TABLE attempts RENAME COLUMN tally TO findings")
    op.add_column("attempts", sa.Column("site", sa.Text, nullable=False, server_default="null"))
    op.execute(f"UPDATE ledger SET summaries = {SUMMARIES}, unclaimed = 0 WHERE facts = 0")
    for messages in ("prompts", "answers"):  # of runs that have ended; the results are among the facts
        op.execute(f"DELETE FROM {messages}")
