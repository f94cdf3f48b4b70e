"""What every format of report is written from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime

from faoctl.engine.results import CaseVerdict
from faoctl.errors import known_name
from faoctl.record import Attempt, Record
from faoctl.record.attachments import Note, notes
from faoctl.reports import listings
from faoctl.reports.forms import Form, form_of
from faoctl.reports.listings import Listing
from faoctl.reports.overview import Overview, overview
from faoctl.reports.words import listed
from faoctl.text import Text, find_name, natural_order

TITLE = Text("Commissioning test report", "调试测试报告")


@dataclass(frozen=True)
class Selection:
    checklists: Collection[str] = ()
    scenarios: Collection[str] = ()
    subjects: Mapping[str, str] = field(default_factory=dict)  # role or kind: id
    attempts: Collection[str] = ()  # ids, or their starts
    latest: bool = False  # leave out attempts that no longer decide anything

    def admits(self, case: Attempt) -> bool:
        return (not self.scenarios or case.scenario in self.scenarios) and all(
            find_name(typed, [name for role, name in case.subjects.items() if wanted in (role, case.kinds[role])])
            for wanted, typed in self.subjects.items()
        )

    @property
    def text(self) -> Text:
        """Empty for the whole site."""
        return listed([*self.scenarios, *(f"{role}={name}" for role, name in self.subjects.items()), *self.attempts])


@dataclass(frozen=True)
class Report:
    record: Record
    selection: Selection
    made: datetime
    overview: Overview  # its cases and punch items narrowed to the selection
    attempts: Sequence[Attempt]
    deciding: Collection[str]

    @property
    def figures(self) -> list[tuple[Text, int, str]]:
        """The headline counts, each with its label and tone."""
        view, verdicts = self.overview, self.overview.verdicts
        return [
            (Text("Cases OK", "用例 OK"), verdicts[CaseVerdict.OK], "good"),
            (Text("Cases NOK", "用例 NOK"), verdicts[CaseVerdict.NOK], "bad"),
            (Text("Cases incomplete", "用例未完成"), verdicts[CaseVerdict.INCOMPLETE], "open"),
            (Text("Open punch items", "未关闭缺陷"), len(view.open_punch), "bad"),
            (Text("Open debts", "未恢复操作"), len(view.debts), "bad"),
        ]

    @property
    def listings(self) -> list[Listing]:
        """Those that have rows, most urgent first."""
        view = self.overview
        found = [
            listings.debt_listing(view.debts),
            listings.punch_listing(view.punch),
            *(
                listings.item_listing(standing, standing.items.values(), view.sign_offs)
                for standing in view.checklists
                if not self.selection.text
                and (self.selection.checklists or any(item.cases or item.documents for item in standing.items.values()))
            ),
            listings.case_listing(view.cases),
            listings.baseline_listing(view.baseline),
            listings.sign_off_listing(view.sign_offs),
        ]
        return [listing for listing in found if listing.rows]

    def forms(self) -> Iterator[Form]:
        """Read one at a time, so that a report of any size fits in memory."""
        by_attempt: defaultdict[str, list[Note]] = defaultdict(list)
        for note in notes(self.record):
            by_attempt[note.attempt].append(note)
        for attempt in self.attempts:
            yield form_of(self.record.attempt(attempt.id), by_attempt[attempt.id], self._remark(attempt))

    def _remark(self, attempt: Attempt) -> Text:
        counts = attempt.simulated == self.record.simulated
        remarks = (
            (attempt.simulated, Text("SIMULATED", "仿真结果")),
            (not counts, Text("does not count on this site", "不计入本现场的结果")),
            (
                counts and attempt.id not in self.deciding,
                Text("another attempt decides this case", "本用例以其他测试为准"),
            ),
        )
        return listed(text for holds, text in remarks if holds)


def build_report(record: Record, selection: Selection) -> Report:
    view, attempts = overview(record, selection.checklists), record.attempts()
    recorded = {attempt.scenario for attempt in attempts}
    names = [name if name in recorded else record.project.scenario_id(name) for name in selection.scenarios]
    for wanted, typed in selection.subjects.items():
        known = {name for a in attempts for role, name in a.subjects.items() if wanted in (role, a.kinds[role])}
        known |= {subject.id for subject in view.site.subjects.get(wanted, ())}
        known_name(typed, sorted(known), Text(wanted, f" {wanted} "))
    ids = {record.attempt(typed).attempt.id for typed in selection.attempts}
    selection = replace(selection, scenarios=names)
    deciding = {attempt for case in view.cases for attempt in (case.deciding.values() or [case.last_attempt])}
    deciding |= {item.attempts[-1] for item in view.punch if item.check in item.case.noks}
    chosen = [
        attempt
        for attempt in attempts
        if selection.admits(attempt)
        and (not ids or attempt.id in ids)
        and (not selection.latest or attempt.id in deciding)
    ]
    chosen.sort(
        key=lambda each: (natural_order(each.scenario), [natural_order(name) for name in each.subjects.values()])
    )
    keys = {attempt.case_key for attempt in chosen}
    view = replace(
        view,
        cases=[case for case in view.cases if case.key in keys],
        punch=[item for item in view.punch if item.case.key in keys],
    )
    return Report(record, selection, datetime.now(UTC).astimezone(), view, chosen, deciding)
