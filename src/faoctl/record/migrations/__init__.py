"""Alembic migrations; `faoctl.record.database` runs them."""
