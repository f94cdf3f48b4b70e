"""What a sheet asks, and what was written on it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from faoctl.engine.by_step import Entry, check_key, entries_of, undo_key
from faoctl.engine.protocols import PromptKind, Reply, Skip
from faoctl.results.attempts import case_key
from faoctl.results.checks import CheckResult
from faoctl.results.entries import Heading, Medium, Time
from faoctl.spec.model import Call, Check, Scenario


@dataclass(frozen=True)
class Page:
    """One case of a sheet. A round has one for each subject."""

    case: Scenario
    heading: Heading  # as a run would have begun when the sheet was issued
    carried: dict[str, CheckResult] = field(default_factory=dict)  # by check: passed before, and left off the sheet

    @property
    def key(self) -> str:
        return case_key(self.case.id, self.case.subject_ids, self.heading.simulated)

    @cached_property
    def entries(self) -> list[Entry]:
        """All that a run of this case alone would ask, with nothing bound."""
        blocks: dict[int, list[Check]] = {}
        for step in self.case.steps:
            blocks.setdefault(step.block, []).extend(step.checks)
        passed = {block for block, rows in blocks.items() if block and rows and all(c.id in self.carried for c in rows)}
        every = entries_of(self.case, self.heading.sections)
        return [entry for entry in every if block_of(entry) not in passed]

    @cached_property
    def undos(self) -> dict[str, Call]:
        """By key, all that can be asked for. Those that a step pays are no entries, but are owed after a stop."""
        calls = ((entry.section, each) for entry in self.entries for each in entry.actions if isinstance(each, Call))
        return {undo_key(section, call.undo.target): call.undo for section, call in calls if call.undo}


@dataclass(frozen=True)
class Sheet:
    """What was issued. Each page's heading has the site, the scenario's version, the baseline, tester and permit."""

    id: str
    medium: Medium
    issued: Time
    pages: list[Page]
    round: bool = False
    by_hand: bool = False  # the site has links for some of it, and they are not used

    @property
    def heading(self) -> Heading:
        return self.pages[0].heading

    @cached_property
    def setup(self) -> list[Entry]:
        """The one setup of a round. Empty for a case, and for a round whose subjects each need their own."""
        if not self.round or len(self.pages[0].case.sections) > 1:
            return []
        first, *others = ([entry for entry in page.entries if _sets_up(entry)] for page in self.pages)
        alike = all(_substance(each) == _substance(first) for each in others)
        return first if alike and not any(entry.owes for entry in first) else []

    def entries(self, page: Page) -> list[Entry]:
        """Those that are filled in on that page."""
        return page.entries[len(self.setup) :]


@dataclass(frozen=True)
class Written:
    """One answer. A later one with the same key corrects it.

    An entry's or an undo's key takes DONE, or DECLINED with a note and a skip. A row's or a question's key
    (`by_step.check_key`) takes OK, NOK, NA, VALUE, or DECLINED for one that was not looked at. DONE passes the rows
    that have no answer of their own, so a form with a box for each row must give DECLINED for a blank one.

    An undo that is done right after a skipped block has `#` and the block's number after its key.
    """

    key: str
    reply: Reply | None  # none takes the last answer back
    at: Time
    note: str = ""
    value: str = ""
    skip: Skip = Skip.STOP  # without a note, the tester has simply stopped here


@dataclass(frozen=True)
class Remark:
    """A note or photos on a row or an entry; without a key, on the whole page."""

    key: str
    at: Time
    text: str = ""
    files: tuple[str, ...] = ()  # names in `Filled.files`


@dataclass(frozen=True)
class FilledPage:
    """What was written on one page, in the order in which it was written."""

    answers: list[Written] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


@dataclass(frozen=True)
class Filled:
    """All that was written on a sheet. What is not here was not tested."""

    sheet: str
    pages: dict[int, FilledPage]  # by their place in `Sheet.pages`
    setup: FilledPage = field(default_factory=FilledPage)  # for `Sheet.setup`; its remarks go with every page
    tester: str = ""  # in place of those that it was issued with, unless it was checked out
    permit: str = ""
    files: dict[str, bytes] = field(default_factory=dict)  # photos and scans


def block_of(entry: Entry) -> int:
    step = entry.parts[0].step
    return step.block if step else 0


def keyed_rows(entry: Entry) -> Iterator[tuple[str, Check]]:
    """A question is its own only row."""
    return ((check_key(entry.section, row.id), row) for row in entry.rows)


def _sets_up(entry: Entry) -> bool:
    return entry.parts[0].step is None and entry.kind is not PromptKind.UNDO


def _substance(entries: list[Entry]) -> object:
    return [([each.text for each in e.actions], [(row.text, row.expected) for row in e.rows]) for e in entries]
