"""The part of the record that a report is about."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime
from functools import cached_property

from faoctl.errors import known_name
from faoctl.record import AttemptDetail, Record
from faoctl.record.attachments import Note, notes
from faoctl.record.punch import punch_items
from faoctl.record.witnessing import witness_signatures
from faoctl.reports.forms import Form, form_of
from faoctl.reports.layout import Grid
from faoctl.reports.overview import Overview, overview
from faoctl.reports.witnessing import witness_grids
from faoctl.reports.words import SIMULATED_MARK, case_remarks, entered_text, listed
from faoctl.results.attempts import RUNNING, Attempt
from faoctl.results.cases import CaseState
from faoctl.results.checklists import Progress
from faoctl.results.deviations import Deviation
from faoctl.results.items import ItemProgress
from faoctl.results.punch import PunchItem, PunchState
from faoctl.results.signing import SignOff
from faoctl.results.witnessing import WitnessSignature
from faoctl.results.wording import subjects_text
from faoctl.spec.checklists import Checklist
from faoctl.spec.naming import kind_name
from faoctl.text import EMPTY, Text, find_name, identifier, natural_order


@dataclass(frozen=True)
class Selection:
    """What a report is to be about."""

    checklists: Collection[str] = ()
    scenarios: Collection[str] = ()
    subjects: Mapping[str, str] = field(default_factory=dict)  # role or kind: id
    attempts: Collection[str] = ()  # ids, or their starts
    latest: bool = False  # leave out attempts that no longer decide anything
    items: Collection[str] = ()
    forms: Sequence[str] = ()  # of `model.FORMS`; none: the usual set
    day: date | None = None  # only attempts that ran on it
    by: str = ""  # what a traversal form's column stands for; none: the finest that fits

    def admits(self, case: Attempt | CaseState | PunchItem) -> bool:
        return (not self.scenarios or case.scenario in self.scenarios) and all(
            find_name(typed, [name for role, name in case.subjects.items() if wanted in (role, case.kinds[role])])
            for wanted, typed in self.subjects.items()
        )

    def text(self, checklists: Iterable[Checklist]) -> Text:
        """Empty for the whole site. `checklists` are those that the report shows."""
        items = (Text("item {id}", "项目 {id}").format(id=name) for name in self.items)
        attempts = (Text("attempt {id}", "测试编号 {id}").format(id=name[:8]) for name in self.attempts)
        titles = (each.title for each in checklists if self.checklists)
        return listed([*titles, *items, *self.scenarios, subjects_text(self.subjects), *attempts, self.day])


@dataclass(frozen=True)
class Extract:
    """The part of the record that a report is about."""

    record: Record
    selection: Selection
    made: datetime
    overview: Overview  # its cases and punch items narrowed to the selection
    attempts: Sequence[Attempt]
    cases: Mapping[str, CaseState]  # all that count on this site, by key
    deciding: Collection[str]  # attempts
    borrowed: Mapping[str, Text]  # attempts whose log was another subject's
    every_deviation: Sequence[Deviation]  # whatever the selection

    def case_of(self, attempt: Attempt) -> CaseState | None:
        """None for an attempt of another site."""
        return self.cases.get(attempt.case_key) if attempt.on_this_site else None

    def items(self, standing: Progress) -> list[ItemProgress]:
        """Those that the selection names, or whose scenarios it names."""
        items, scenarios = self.selection.items, set(self.selection.scenarios)
        return [
            each
            for each in standing.items.values()
            if (not items or each.item.id in items) and (not scenarios or not scenarios.isdisjoint(each.item.scenarios))
        ]

    @cached_property
    def checklists(self) -> list[Progress]:
        """Those asked for, else those that are begun, else all in use."""
        known = list(self.overview.checklists)
        begun = [
            each for each in known if any(item.cases or item.documents or item.defects for item in each.items.values())
        ]
        return known if self.selection.checklists or self.selection.items else begun or known

    def item_of(self, scenario: str) -> str:
        """The first item that lists it, if any."""
        items = (item for each in self.overview.checklists for item in each.checklist.items.values())
        return next((item.id for item in items if scenario in item.scenarios), "")

    def sign_offs(self, checklist: str, item: str) -> Sequence[SignOff]:
        return self._sign_offs.get((checklist, item), ())

    def sign_offs_over(self, attempt: Attempt) -> list[SignOff]:
        """Of the items that the attempt's case belongs to."""
        items = self._signed_items.get(attempt.scenario, ()) if attempt.on_this_site else ()
        return [each for item in items for each in self._sign_offs[item]]

    def forms(self, attempts: Iterable[Attempt] | None = None) -> Iterator[Form]:
        """Read one at a time, so that a report of any size fits in memory."""
        for attempt in self.attempts if attempts is None else attempts:
            detail, own = self.record.attempt(attempt.id), self.notes.get(attempt.id, ())
            form = form_of(detail, own, self.remark(attempt), self.case_of(attempt))
            yield replace(form, witnesses=self.witnesses([attempt.id]))

    def witnesses(self, attempts: Iterable[str]) -> list[WitnessSignature]:
        """The signatures on any of these attempts, oldest first."""
        found = {each.id: each for name in attempts for each in self._witnesses.get(name, ())}
        return sorted(found.values(), key=lambda each: each.at)

    @cached_property
    def open_defects(self) -> Mapping[str, Sequence[PunchItem]]:
        """By the case in which they were raised, whatever the selection. A retest closes none of them."""
        found: defaultdict[str, list[PunchItem]] = defaultdict(list)
        for each in punch_items(self.record):
            if each.attempt and each.state is PunchState.OPEN:
                found[each.case_key].append(each)
        return found

    def witness_grids(self, attempts: Collection[str]) -> list[Grid]:
        """For a form of many attempts. None if no witness has signed any of them."""
        signed = self.witnesses(attempts)
        return witness_grids(signed, {name: self._every_attempt[name] for name in attempts}) if signed else []

    @cached_property
    def _every_attempt(self) -> Mapping[str, Attempt]:
        return {each.id: each for each in self.record.attempts()}

    @cached_property
    def _witnesses(self) -> Mapping[str, Sequence[WitnessSignature]]:
        found: defaultdict[str, list[WitnessSignature]] = defaultdict(list)
        for each in witness_signatures(self.record):
            for name in each.attempts:
                found[name].append(each)
        return found

    def remark(self, attempt: Attempt) -> Text:
        standing = _remark(attempt, self.case_of(attempt), self.borrowed)
        return listed((attempt.simulated and SIMULATED_MARK, standing, entered_text(attempt.sheet)))

    @cached_property
    def notes(self) -> Mapping[str, Sequence[Note]]:
        found: defaultdict[str, list[Note]] = defaultdict(list)
        for note in notes(self.record):
            found[note.attempt].append(note)
        return found

    @cached_property
    def _sign_offs(self) -> Mapping[tuple[str, str], Sequence[SignOff]]:
        found: defaultdict[tuple[str, str], list[SignOff]] = defaultdict(list)
        for each in self.overview.sign_offs:
            found[each.checklist, each.item].append(each)
        return found

    @cached_property
    def _signed_items(self) -> Mapping[str, Sequence[tuple[str, str]]]:
        found: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        for standing in self.overview.checklists:
            for item in standing.checklist.items.values():
                for scenario in item.scenarios if (standing.checklist.id, item.id) in self._sign_offs else ():
                    found[scenario].append((standing.checklist.id, item.id))
        return found


def extract(record: Record, selection: Selection) -> Extract:
    view, attempts = overview(record, selection.checklists), record.attempts()
    selection = _resolved(record, selection, view, attempts)
    ids = {record.attempt(typed).attempt.id for typed in selection.attempts}
    deciding = {attempt for case in view.cases for attempt in case.deciding_attempts}
    listed_scenarios = {
        scenario
        for standing in view.checklists
        for item in standing.checklist.items.values()
        if not selection.items or item.id in selection.items
        for scenario in item.scenarios
    }
    chosen = [
        attempt
        for attempt in attempts
        if selection.admits(attempt)
        and (not ids or attempt.id in ids)
        and (not selection.latest or attempt.id in deciding)
        and (not (selection.checklists or selection.items) or attempt.scenario in listed_scenarios)
        and (not selection.day or day_of(attempt.started) <= selection.day <= day_of(attempt.last_time))
    ]
    chosen.sort(key=lambda each: (natural_order(each.scenario), view.site.line_order(each.subjects, each.kinds)))
    keys = {attempt.case_key for attempt in chosen if attempt.on_this_site}
    narrowed = replace(
        view,
        cases=[case for case in view.cases if case.key in keys],
        punch=[
            item
            for item in view.punch
            if (_shows(selection, view, item, ids) if item.raised_by else item.case_key in keys)
        ],
        deviations=_deviations(view, selection, keys),
    )
    cases = {case.key: case for case in view.cases}
    return Extract(
        record, selection, now(), narrowed, chosen, cases, deciding, record.decisions().logs.borrowed, view.deviations
    )


def _shows(selection: Selection, view: Overview, defect: PunchItem, attempts: Collection[str]) -> bool:
    """Whether a defect that a person raised belongs in the report."""
    items = (item for each in view.checklists for item in each.items.values() if defect in item.defects)
    of_items = {item.item.id for item in items}
    return (
        selection.admits(defect)
        and (not attempts or defect.attempt in attempts)
        and (not selection.items or not of_items.isdisjoint(selection.items))
        and (not selection.checklists or bool(of_items) or any(defect in each.defects for each in view.checklists))
        and selection.day in (None, day_of(defect.opened))
    )


def _deviations(view: Overview, selection: Selection, cases: Collection[str]) -> Sequence[Deviation]:
    """All, unless the report is of some items or cases only."""
    if not (selection.items or selection.scenarios or selection.subjects or selection.attempts or selection.day):
        return view.deviations
    items = (item for each in view.checklists for item in each.items.values() if item.item.id in selection.items)
    owners: list[ItemProgress | CaseState] = [*items, *(case for case in view.cases if case.key in cases)]
    wanted = {each.id for owner in owners for each in owner.deviations}
    return [each for each in view.deviations if each.id in wanted]


def form_alone(record: Record, detail: AttemptDetail) -> Form:
    """One attempt with what a reader must know before trusting it, without working out the whole line."""
    attempt = detail.attempt
    case = record.case_state(attempt.scenario, attempt.subjects) if attempt.on_this_site else None
    remark = EMPTY if attempt.state == RUNNING else _remark(attempt, case, record.decisions().logs.borrowed)
    form = form_of(detail, notes(record, attempt.id), listed((remark, entered_text(attempt.sheet))), case)
    return replace(form, witnesses=witness_signatures(record, [attempt.id]))


def _remark(attempt: Attempt, case: CaseState | None, borrowed: Mapping[str, Text]) -> Text:
    """`case` is none for an attempt of another site."""
    if case is None:
        elsewhere = Text("does not count on this site", "不计入本现场的结果")
        if attempt.site is None or attempt.simulated:
            return elsewhere
        return listed((Text("run on {site}", "在{site}执行").format(site=attempt.site.text), elsewhere))
    if attempt.id in borrowed:
        return borrowed[attempt.id]
    if attempt.id in case.deciding_attempts:
        return case_remarks(replace(case, simulated=False, logs=(), judged=()))
    return Text("another attempt decides this case", "本用例以其他测试为准")


def now() -> datetime:
    return datetime.now(UTC).astimezone()


def day_of(moment: datetime) -> date:
    return moment.astimezone().date()


def _resolved(record: Record, selection: Selection, view: Overview, attempts: Sequence[Attempt]) -> Selection:
    """With the names that were meant. One that names nothing is refused, since it would give an empty report."""
    recorded = {attempt.scenario for attempt in attempts}
    scenarios = [name if name in recorded else record.project.scenario_id(name) for name in selection.scenarios]
    for wanted, typed in selection.subjects.items():
        known = {name for a in attempts for role, name in a.subjects.items() if wanted in (role, a.kinds[role])}
        known |= {subject.id for subject in view.site.subjects.get(wanted, ())}
        known_name(typed, sorted(known), kind_name(wanted))
    all_items = dict.fromkeys(name for standing in view.checklists for name in standing.items)
    items = [known_name(identifier(typed), all_items, Text("item", "项目")) for typed in selection.items]
    return replace(selection, scenarios=scenarios, items=items)
