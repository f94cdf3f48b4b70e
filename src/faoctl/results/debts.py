"""Debts. The record stores these as they are, so a new field needs a default that is right for older records."""

from __future__ import annotations

from dataclasses import dataclass

from faoctl.spec.target import Target
from faoctl.text import Text


@dataclass(frozen=True, slots=True)
class Debt:
    """An undo that the railway is owed."""

    undo: Target
    cause: Target
    text: Text  # the undo, worded for a person
