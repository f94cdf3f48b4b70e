"""The fields of forms and queries that several pages take."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated

from fastapi import Form, Query

Field = Annotated[str, Form()]
Fields = Annotated[list[str], Form(default_factory=list)]
Flag = Annotated[bool, Form()]
Choices = Annotated[list[str], Query(default_factory=list)]


def subjects_in(pairs: Sequence[str]) -> dict[str, str]:
    """From `role=id`. A role without an id has not been chosen."""
    return {role: name for role, _, name in (pair.partition("=") for pair in pairs) if name}
