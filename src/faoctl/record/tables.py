"""The record's tables. `facts` and `files` are the record; `attempts`, `cases` and `debts` are derived from them."""

from __future__ import annotations

from sqlalchemy import BigInteger, Boolean, Column, Double, Index, Integer, LargeBinary, MetaData, Table, Text

FORMAT = "2"  # the newest revision in migrations/versions
SUMMARIES = 4  # raise it when what is derived changes: every record then makes its derived tables again
NEVER = 1e15  # when the lease of a sheet expires. Such a row of `leases` is derived from the facts

metadata = MetaData()

# One row. Every writer locks it, so writes take turns on PostgreSQL as they do on SQLite.
ledger = Table(
    "ledger",
    metadata,
    Column("facts", BigInteger, nullable=False),
    Column("seal", Text, nullable=False),  # a running digest of all facts, in the order in which they arrived here
    Column("stamp", BigInteger, nullable=False),
    Column("revision", BigInteger, nullable=False),
    Column("summaries", Integer, nullable=False),  # the SUMMARIES by which the derived tables were made
    Column("unclaimed", Integer, nullable=False),  # see `claims`
)

facts = Table(
    "facts",
    metadata,
    Column("number", BigInteger().with_variant(Integer, "sqlite"), primary_key=True, autoincrement=False),
    Column("chain", Text, nullable=False),
    Column("position", Integer, nullable=False),
    Column("kind", Text, nullable=False),
    Column("stamp", BigInteger, nullable=False),
    Column("at", Text, nullable=False),
    Column("body", Text, nullable=False),
    Column("digest", Text, nullable=False),
    Index("facts_by_chain", "chain", "position", unique=True),
    Index("facts_by_kind", "kind"),
)

files = Table(
    "files",
    metadata,
    Column("digest", Text, primary_key=True),
    Column("packed", LargeBinary, nullable=False),
)

attempts = Table(
    "attempts",
    metadata,
    Column("id", Text, primary_key=True),
    Column("case_key", Text, nullable=False, index=True),
    Column("scenario", Text, nullable=False, index=True),
    Column("campaign", Text, nullable=False, index=True),
    Column("stamp", BigInteger, nullable=False, index=True),
    Column("ended", Boolean, nullable=False, index=True),
    Column("head", Text, nullable=False),
    Column("heading", Text, nullable=False),
    Column("findings", Text, nullable=False),
    Column("site", Text, nullable=False),
)

cases = Table(
    "cases",
    metadata,
    Column("case_key", Text, primary_key=True),
    Column("revision", BigInteger, nullable=False, index=True),
    Column("summary", Text, nullable=False),
)

debts = Table(
    "debts",
    metadata,
    Column("id", Text, primary_key=True),
    Column("attempt", Text, nullable=False, index=True),
    Column("stamp", BigInteger, nullable=False),
    Column("body", Text, nullable=False),
)

leases = Table(
    "leases",
    metadata,
    Column("id", Text, primary_key=True),
    Column("holder", Text, nullable=False),
    Column("expires", Double, nullable=False),  # on the database's clock
    Column("expires_there", Double, nullable=False),  # on the monotonic clock of the holder's machine
)

# Between a run and the people at its pages; see `prompts.py`. A `number` is the revision at which the row was written.
prompts = Table(
    "prompts",
    metadata,
    Column("id", Text, primary_key=True),
    Column("lease", Text, nullable=False, index=True),
    Column("number", BigInteger, nullable=False),
    Column("withdrawn", Boolean, nullable=False),
    Column("body", Text, nullable=False),
)

answers = Table(
    "answers",
    metadata,
    Column("lease", Text, primary_key=True),
    Column("number", BigInteger, primary_key=True),
    Column("prompt", Text, nullable=False, index=True),
    Column("body", Text, nullable=False),
)

stops = Table(
    "stops",
    metadata,
    Column("lease", Text, primary_key=True),
    Column("name", Text, nullable=False),
)
