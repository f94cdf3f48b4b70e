"""Where a project's record is: one URL, from the environment or site.yaml, else SQLite in the project folder."""

from __future__ import annotations

import os
from importlib.util import find_spec
from pathlib import Path

from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from faoctl.errors import InputError, Where
from faoctl.spec.project import Project
from faoctl.text import Text

URL_VARIABLE = "FAOCTL_RECORD_URL"
DEFAULT_FILE = Path(".faoctl", "record.db")


def record_url(project: Project) -> URL:
    """No message repeats what was typed, since it may hold a password."""
    site = project.site
    from_environment = os.environ.get(URL_VARIABLE, "").strip()
    typed = from_environment or site.document.get("record", "").strip()
    where = Where(URL_VARIABLE) if from_environment else site.document.at("record")
    if not typed:
        return _sqlite(project.root / DEFAULT_FILE)
    try:
        url = make_url(typed)
    except (ArgumentError, ValueError):
        raise _not_a_url(where) from None
    if not from_environment and (url.password or any("password" in key.lower() for key in url.query)):
        message = Text(
            "a password does not belong in site.yaml; set PGPASSWORD, or put the whole URL in {variable}",
            "site.yaml 中不得写入密码；请设置 PGPASSWORD，或将完整 URL 写入 {variable}",
        )
        raise InputError(message.format(variable=URL_VARIABLE), where)
    backend = url.get_backend_name()
    if backend == "sqlite" and url.database and url.database != ":memory:" and not url.host:
        return _sqlite(project.root / url.database)
    if backend not in ("postgresql", "postgres") or "@" in f"{url.host}{url.database}":
        raise _not_a_url(where)
    if find_spec("psycopg") is None:
        message = Text("PostgreSQL needs: pip install 'faoctl[postgres]'", "使用 PostgreSQL 须先安装 faoctl[postgres]")
        raise InputError(message, where)
    return url.set(drivername="postgresql+psycopg")


def shown(url: URL) -> str:
    """The record's place for people, without any secret."""
    if url.get_backend_name() == "sqlite":
        return url.database or ""
    return URL.create("postgresql", url.username, None, url.host, url.port, url.database).render_as_string()


def _sqlite(path: Path) -> URL:
    return URL.create("sqlite", database=str(path.resolve()))


def _not_a_url(where: Where) -> InputError:
    message = Text(
        "the URL must read postgresql://USER@HOST:PORT/DATABASE or sqlite:///FILE (write @ in a password as %40)",
        "记录库 URL 的格式须为 postgresql://用户@主机:端口/数据库 或 sqlite:///文件（密码中的 @ 写作 %40）",
    )
    return InputError(message, where)
