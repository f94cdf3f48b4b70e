"""Alembic loads this file by its path, with the connection that `upgrade` has locked."""

from alembic import context

if __name__ != "faoctl.record.migrations.env":
    context.configure(connection=context.config.attributes["connection"], transactional_ddl=True)
    with context.begin_transaction():
        context.run_migrations()
