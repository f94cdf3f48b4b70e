"""The log of errors that faoctl survives or did not expect. Modules write to it with `logging.getLogger(__name__)`."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def logged(what: str, errors: type[Exception] = Exception) -> Iterator[None]:
    """Go on after the block if it fails with one of these, and keep the traceback in the log."""
    try:
        yield
    except errors:
        logging.getLogger("faoctl").debug("%s", what, exc_info=True)
