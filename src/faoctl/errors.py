"""What is wrong with a user's input, and where."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from faoctl.text import Lang, Text, did_you_mean, find_name


class Where(NamedTuple):
    """A place in a user's file."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Where()


class Problem(NamedTuple):
    """One thing that is wrong, and where."""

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


class Problems:
    """Collects errors, so that one run reports all of them."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, message: Text, where: Where) -> None:
        self.found.append(Problem(message, where))

    @contextmanager
    def collect(self, where: Where = NOWHERE) -> Iterator[None]:
        """Note an InputError of the block, placed at `where` if it has no place, and go on after the block."""
        try:
            yield
        except InputError as error:
            self.found += error.at(where).problems

    def raise_any(self) -> None:
        if self.found:
            raise InputError(self.found)


def known_name(typed: str, known: Collection[str], what: Text, where: Where = NOWHERE) -> str:
    """The known name that was meant, or an error that suggests one."""
    name = find_name(typed, known)
    if name is None:
        message = Text("unknown {what} '{typed}'{hint}", "未知的{what}“{typed}”{hint}")
        raise InputError(message.format(what=what, typed=typed[:200], hint=did_you_mean(typed, known)), where)
    return name
