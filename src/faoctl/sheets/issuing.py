"""Makes a sheet, gives it out, finds it again, and ends its lease when it does not come back filled in."""

from __future__ import annotations

import hashlib
import lzma
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from functools import lru_cache

from faoctl import codec
from faoctl.drivers.wiring import wiring_of
from faoctl.errors import InputError
from faoctl.record import Blocked, Record
from faoctl.record.evidence import keep
from faoctl.record.facts import NAME, REASON, new_id, required
from faoctl.record.leases import read_leases, refuse_if_taken
from faoctl.record.sheets import Draft, write_back, write_issued
from faoctl.record.sites import note_subjects
from faoctl.record.versions import site_id
from faoctl.results.checks import CaseVerdict, Ending
from faoctl.results.debts import Debt
from faoctl.results.entries import CaseOnSheet, End, Medium, Recorded, Return, SheetBack, SheetIssued, StoredFile
from faoctl.results.resuming import sections_to_resume
from faoctl.running.attempts import Order, check_permit, heading_of
from faoctl.running.baselines import note_site_versions
from faoctl.running.resuming import carried_results
from faoctl.running.rounds import round_cases, still_owed
from faoctl.sheets.model import Page, Sheet
from faoctl.spec.model import Scenario
from faoctl.spec.project import Project
from faoctl.text import Text

_FILE = "sheet.json.xz"
_HAS_LINKS = Text(
    "Links read or command some of {id} on this site, and a sheet cannot use them. Run it on the network, or choose "
    "to do all of it by hand (--by-hand); the record will say so.",
    "本现场 {id} 的部分内容由链路读取或下发，测试单无法使用链路。"
    "请联网测试，或选择全部人工完成（--by-hand），记录中将予注明。",
)
_NOT_OUT = Text("That sheet is not out any more.", "该测试单已不在领用中。")


def prepare(
    record: Record,
    order: Order,
    medium: Medium,
    *,
    as_round: bool = False,
    only: Sequence[str] = (),
    by_hand: bool = False,
) -> Sheet:
    """Not recorded yet. With `order.resume`, it leaves out the subjects, sections and blocks that have passed."""
    project = record.project
    if as_round:
        cases = round_cases(project, order.scenario, order.subjects, only)
        if order.resume and not (cases := still_owed(record, cases)):
            raise InputError(Text("Every subject of this round has passed.", "本轮的测试对象均已通过。"))
    else:
        cases = [project.case(order.scenario, order.subjects)]
    bound = any(has_links(project, case) for case in cases)
    if bound and not by_hand:
        raise InputError(_HAS_LINKS.format(id=cases[0].id))
    name = new_id()
    order, baseline = replace(order, round=name if as_round else ""), record.decisions().baseline
    pages = []
    for case in cases:
        before = record.case_state(case.id, case.subject_ids) if order.resume and not as_round else None
        versions = baseline.of_case(case.subject_ids, {role: each.kind for role, each in case.subjects.items()})
        heading = heading_of(record, order, case, versions, record.simulated)
        owed = [section for section in heading.sections if section in sections_to_resume(before)]
        heading = replace(heading, sections=owed or heading.sections)
        pages.append(Page(case, heading, carried_results(record, case, heading, before)))
    return Sheet(name, medium, now(), pages, as_round, bound)


def has_links(project: Project, case: Scenario) -> bool:
    targets = (*(call.target for call in case.calls()), *(leaf.target for leaf in case.comparisons()))
    return any(map(wiring_of(project).binding, targets))


def issue(record: Record, sheet: Sheet, *, check_out: bool) -> str:
    """Record it, and return its id. Checked out, it holds its subjects and shows its possible debts until it is back.

    One tester can have several sheets on the same subjects, but no case twice. Asking for the very same sheet again
    gives the id of the one that is out.
    """
    heading = sheet.heading
    if check_out:
        required(heading.tester, NAME)
        check_permit(record.project, heading.tester, heading.permit)
    note_subjects(record)
    note_site_versions(record)
    packed = lzma.compress(codec.dumps(sheet).encode(), preset=1)
    with record.database.writing() as turn:
        entry = SheetIssued(
            site=site_id(record.project.site),
            simulated=record.simulated,
            sheet=sheet.id,
            medium=sheet.medium,
            scenario=heading.scenario,
            title=heading.title,
            tester=heading.tester,
            permit=heading.permit,
            cases=[_case_on_sheet(page) for page in sheet.pages],
            checked_out=check_out,
            files=(StoredFile(_FILE, hashlib.sha256(packed).hexdigest(), len(packed)),),
        )
        if check_out:
            out = (lease.sheet for lease in read_leases(record.database, turn.connection) if lease.sheet)
            own = [each for each in out if each.tester == entry.tester]
            for other in own:
                if replace(other, sheet=entry.sheet, files=entry.files) == entry and _alike(record, other, sheet):
                    turn.changed = False
                    return other.sheet
            beside = [other.sheet for other in own if not _share_a_case(other, entry)]
            refuse_if_taken(record.database, turn.connection, entry.resources, own=beside)
        keep(turn, _FILE, packed)
        write_issued(turn, entry)
    return sheet.id


def find_issued(record: Record, typed: str, *, of_any_site: bool = False) -> Recorded[SheetIssued]:
    """By its id, or the start of it. One of another line, or of a lab, is refused unless `of_any_site`."""
    name = typed.strip().lower()
    with record.reading_entries() as entries:
        found = [each for each in entries.everywhere(SheetIssued) if name and each.entry.sheet.startswith(name)]
        site = entries.site
    if len({each.entry.sheet for each in found}) != 1:
        message = Text(
            "This record has given out no sheet '{id}'. It may be for another line. If another computer of this line "
            "gave it out, hand it in there, or first merge that computer's export.",
            "本记录未发出过测试单“{id}”，它可能属于其他线路。若由本线的另一台计算机发出，请在那里交回，或先并入其导出文件。",
        )
        raise InputError(message.format(id=name[:8]))
    if (other := found[0].entry.site) and not (of_any_site or site.owns(other)):
        message = Text(
            "That sheet is for {other}, and this is {own}. If the line was only renamed, a supervisor confirms that "
            "with 'faoctl line rename'; then hand it in again.",
            "该测试单属于{other}，而此处是{own}。若只是线路更名，请由负责人用“faoctl line rename”确认后再交回。",
        )
        raise InputError(message.format(other=other.text, own=site.id.text))
    return found[0]


def read_sheet(record: Record, entry: SheetIssued) -> Sheet:
    """As it was issued, whatever has happened to the scenario or the site since."""
    try:
        return _unpacked(record.file(entry.files[0].digest))
    except (ValueError, lzma.LZMAError):
        message = Text(
            "Another release of faoctl gave out this sheet, and this one cannot read it. Hand it in with that release.",
            "该测试单由其他版本的 faoctl 发出，当前版本无法读取。请用原版本交回。",
        )
        raise InputError(message) from None


def give_back(record: Record, typed: str, *, by: str) -> None:
    """Its tester says that nothing on it was begun, so nothing is owed."""
    entry = find_issued(record, typed, of_any_site=True).entry
    if required(by, NAME) != entry.tester:
        message = Text(
            "Only {tester} can give this sheet back. A supervisor can call it back.",
            "只有 {tester} 本人可以退回该测试单；负责人可将其收回。",
        )
        raise InputError(message.format(tester=entry.tester))
    _end_lease(record, SheetBack(sheet=entry.sheet, how=Return.GIVEN_BACK, by=entry.tester))


def call_back(record: Record, typed: str, *, by: str, reason: str) -> int:
    """Nobody knows how far it got, so all that it may owe becomes open debts. Returns how many."""
    by, reason = required(by, NAME), required(reason, REASON)
    entry, at = find_issued(record, typed, of_any_site=True).entry, now()
    # One attempt holds the debts of all the doors of a train, so that they can be paid or cleared together.
    drafts: dict[tuple[str, ...], Draft] = {}
    for page, case in zip(read_sheet(record, entry).pages, entry.cases, strict=True):
        for debt in case.debts:
            draft = drafts.setdefault(tuple(case.resources), Draft(page.heading, page.case, at))
            if (at, debt) not in draft.entries:
                draft.add(at, debt)
    count = sum(len(draft.entries) for draft in drafts.values())
    why = Text("the sheet was called back by {by}: {why}", "测试单已由 {by} 收回：{why}").format(by=by, why=reason)
    for draft in drafts.values():
        draft.add(at, End(CaseVerdict.INCOMPLETE, Ending.STOPPED, why, 0.0))
    attempts = [draft.id for draft in drafts.values()]
    back = SheetBack(sheet=entry.sheet, how=Return.CALLED_BACK, by=by, reason=reason, attempts=attempts)
    _end_lease(record, back, list(drafts.values()))
    return count


def now() -> datetime:
    return datetime.now(UTC).astimezone()


def _end_lease(record: Record, back: SheetBack, drafts: Sequence[Draft] = ()) -> None:
    with record.database.writing() as turn:
        if all(lease.id != back.sheet for lease in read_leases(record.database, turn.connection)):
            raise Blocked(_NOT_OUT)
        write_back(turn, replace(back, site=site_id(record.project.site), simulated=record.simulated), drafts)


@lru_cache(maxsize=4)
def _unpacked(packed: bytes) -> Sheet:
    return codec.loads(Sheet, lzma.decompress(packed))


def _case_on_sheet(page: Page) -> CaseOnSheet:
    owing = (call for entry in page.entries for call in entry.owes)
    debts = {call.undo.target: Debt(call.undo.target, call.target, call.undo.text) for call in owing if call.undo}
    return CaseOnSheet(page.heading.subjects, page.heading.kinds, page.heading.resources, list(debts.values()))


def _alike(record: Record, other: SheetIssued, sheet: Sheet) -> bool:
    heading = read_sheet(record, other).heading
    return (heading.version, heading.sections) == (sheet.heading.version, sheet.heading.sections)


def _share_a_case(one: SheetIssued, other: SheetIssued) -> bool:
    subjects = [case.subjects for case in one.cases]
    return one.scenario == other.scenario and any(case.subjects in subjects for case in other.cases)
