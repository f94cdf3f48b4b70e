"""The first format of the record."""

import sqlalchemy as sa
from alembic import op

revision = "1"
down_revision = None


def upgrade() -> None:
    ledger = op.create_table(
        "ledger",
        sa.Column("facts", sa.BigInteger, nullable=False),
        sa.Column("seal", sa.Text, nullable=False),
        sa.Column("stamp", sa.BigInteger, nullable=False),
        sa.Column("revision", sa.BigInteger, nullable=False),
    )
    op.bulk_insert(ledger, [{"facts": 0, "seal": "", "stamp": 0, "revision": 0}])
    op.create_table(
        "facts",
        sa.Column("number", sa.BigInteger().with_variant(sa.Integer, "sqlite"), primary_key=True, autoincrement=False),
        sa.Column("chain", sa.Text, nullable=False),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("stamp", sa.BigInteger, nullable=False),
        sa.Column("at", sa.Text, nullable=False),
        sa.Column("body", sa.Text, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
    )
    op.create_index("facts_by_chain", "facts", ["chain", "position"], unique=True)
    op.create_index("facts_by_kind", "facts", ["kind"])
    op.create_table(
        "files",
        sa.Column("digest", sa.Text, primary_key=True),
        sa.Column("packed", sa.LargeBinary, nullable=False),
    )
    op.create_table(
        "attempts",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("case_key", sa.Text, nullable=False, index=True),
        sa.Column("scenario", sa.Text, nullable=False, index=True),
        sa.Column("campaign", sa.Text, nullable=False, index=True),
        sa.Column("stamp", sa.BigInteger, nullable=False, index=True),
        sa.Column("ended", sa.Boolean, nullable=False, index=True),
        sa.Column("head", sa.Text, nullable=False),
        sa.Column("heading", sa.Text, nullable=False),
        sa.Column("tally", sa.Text, nullable=False),
    )
    op.create_table(
        "cases",
        sa.Column("case_key", sa.Text, primary_key=True),
        sa.Column("revision", sa.BigInteger, nullable=False, index=True),
        sa.Column("summary", sa.Text, nullable=False),
    )
    op.create_table(
        "debts",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("attempt", sa.Text, nullable=False, index=True),
        sa.Column("stamp", sa.BigInteger, nullable=False),
        sa.Column("body", sa.Text, nullable=False),
    )
    op.create_table(
        "leases",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("holder", sa.Text, nullable=False),
        sa.Column("expires", sa.Double, nullable=False),
        sa.Column("expires_there", sa.Double, nullable=False),
    )
    op.create_table(
        "prompts",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("lease", sa.Text, nullable=False, index=True),
        sa.Column("number", sa.BigInteger, nullable=False),
        sa.Column("withdrawn", sa.Boolean, nullable=False),
        sa.Column("body", sa.Text, nullable=False),
    )
    op.create_table(
        "answers",
        sa.Column("lease", sa.Text, primary_key=True),
        sa.Column("number", sa.BigInteger, primary_key=True),
        sa.Column("prompt", sa.Text, nullable=False, index=True),
        sa.Column("body", sa.Text, nullable=False),
    )
    op.create_table(
        "stops",
        sa.Column("lease", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, nullable=False),
    )
    _refuse_changes("facts", "files")


def _refuse_changes(*tables: str) -> None:
    sqlite = op.get_bind().dialect.name == "sqlite"
    if not sqlite:
        op.execute(
            "CREATE OR REPLACE FUNCTION append_only() RETURNS trigger LANGUAGE plpgsql AS "
            "$$ BEGIN RAISE EXCEPTION 'the record is append-only'; END $$"
        )
    refusal = (
        "BEGIN SELECT RAISE(ABORT, 'the record is append-only'); END" if sqlite else "EXECUTE FUNCTION append_only()"
    )
    for table in tables:
        for change in ("update", "delete") if sqlite else ("update", "delete", "truncate"):
            op.execute(f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} {refusal}")
