"""What is wrong with a user's input, and where."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from faoctl.text import Lang, Text


class Where(NamedTuple):
    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Where()


class Problem(NamedTuple):
    message: Text
    where: Where = NOWHERE

    def say(self, lang: Lang) -> str:
        return f"{self.where}: {self.message.say(lang)}" if self.where.file else self.message.say(lang)


class InputError(Exception):
    """Bad input or usage: shown without a traceback, exit code 2."""

    def __init__(self, problems: Text | Iterable[Problem], where: Where = NOWHERE) -> None:
        self.problems = [Problem(problems, where)] if isinstance(problems, Text) else list(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.say("en") for problem in self.problems)

    def at(self, where: Where) -> InputError:
        """The same problems, placed at `where` unless they have a place already."""
        return InputError(Problem(p.message, p.where if p.where.file else where) for p in self.problems)
