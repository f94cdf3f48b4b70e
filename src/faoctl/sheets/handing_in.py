"""The one way from a filled sheet into the record. All of a sheet is written in one commit, or none of it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from faoctl import codec
from faoctl.engine.by_step import Entry
from faoctl.engine.protocols import PromptKind, Reply
from faoctl.engine.shared_setup import SharedSetup
from faoctl.errors import InputError
from faoctl.record import Record
from faoctl.record.database import Transaction
from faoctl.record.derived import attempts_of
from faoctl.record.evidence import keep
from faoctl.record.facts import MAX_TEXT, NAME, append_all, new_id, required
from faoctl.record.sheets import Draft, returns_of, write_back, write_off
from faoctl.record.sites import note_subjects
from faoctl.record.versions import site_id
from faoctl.results.attempts import digest_of
from faoctl.results.checks import Ending, Outcome, Verdict
from faoctl.results.entries import End, FromSheet, Medium, NoteEntry, Return, SheetBack, SheetIssued
from faoctl.results.history import noks_found_before
from faoctl.results.wording import kind_text
from faoctl.running.attempts import check_permit
from faoctl.running.baselines import note_site_versions
from faoctl.running.rounds import varying
from faoctl.sheets.issuing import now
from faoctl.sheets.model import Filled, FilledPage, Page, Remark, Sheet, Written, block_of, keyed_rows
from faoctl.sheets.replay import Replay
from faoctl.text import EMPTY, Text

CLOCK_SLACK = timedelta(minutes=10)  # that another clock may be ahead

_OF_ENTRIES = {Reply.DONE, Reply.DECLINED}
_NOT_HELD = Text("the sheet no longer held its subjects when it was handed in", "交回时该测试单已不再占用测试对象")
_SECOND_COPY = Text("another copy of this sheet was handed in before", "该测试单的另一份此前已交回")
_AFTER_CRITICAL = Text("a critical check had failed earlier in the round", "本轮此前已有关键检查项不通过")


@dataclass(frozen=True)
class Landing:
    """What handing in has done."""

    attempts: Sequence[str]  # new ones; none if all of it was in the record already
    earlier: Sequence[str] = ()  # those of the same sheet that were there
    differing: Sequence[Page] = ()  # landed before with other answers; these count only for a NOK or a debt


def hand_in(record: Record, sheet: Sheet, filled: Filled, *, by: str) -> Landing:
    """Safe to repeat. The sheet need not have been issued: `prepare` gives one for a paper form."""
    by = required(by, NAME)
    _check(record, sheet, filled)
    note_subjects(record)
    note_site_versions(record)
    with record.reading_entries() as entries:
        out = any(each.entry.checked_out for each in entries.everywhere(SheetIssued) if each.entry.sheet == sheet.id)
    own = replace(filled, tester="", permit="") if out else filled
    tester, permit = own.tester.strip() or sheet.heading.tester, own.permit.strip() or sheet.heading.permit
    check_permit(record.project, required(tester, Text("the tester's name", "测试员姓名")), permit)
    came = FromSheet(sheet.id, sheet.medium, by, now(), sheet.by_hand)

    def once() -> Landing:
        """Worked out before the turn at writing, which live runs wait for; and again if another copy was quicker."""
        while True:
            with record.reading_entries() as entries:
                before = [each.entry for each in returns_of(entries, sheet.id)]
            work = _Work(record, sheet, replace(filled, tester=tester, permit=permit), came, before, out)
            work.replay()
            with record.database.writing() as turn:
                if len(returns_of(record.reader(turn.connection), sheet.id)) == len(before):
                    return work.write(turn)

    return record.database.persisting(once)


@dataclass
class _Work:
    """One try at handing in, given how the sheet has come back before."""

    record: Record
    sheet: Sheet
    filled: Filled
    came: FromSheet
    before: Sequence[SheetBack]
    checked_out: bool
    drafts: dict[int, Draft] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)
    differing: list[Page] = field(default_factory=list)

    def replay(self) -> None:
        sheet, setup = self.sheet, self.filled.setup.answers
        shared = SharedSetup() if sheet.setup else None
        critical: datetime | None = None
        for index, answers in _begun(sheet, self.filled).items():
            page, digest = sheet.pages[index], _digest([*setup, *answers])
            landed = [back.pages[page.key] for back in self.before if page.key in back.pages]
            began = min(each.at for each in ([*setup, *answers] if not (shared and shared.stands) else answers))
            uncounted = _SECOND_COPY if landed else _NOT_HELD if self.before and self.checked_out else EMPTY
            if critical and began >= critical:
                uncounted = uncounted or _AFTER_CRITICAL
            draft = self._draft(page, [*setup, *answers], began)
            outcome = Replay(draft, page, [*setup, *answers], uncounted).run(shared)
            if outcome.ending is Ending.FAILED:
                raise InputError(outcome.reason)
            self._end(draft, outcome)
            failed = {name for name, result in outcome.results.items() if result.verdict is Verdict.NOK}
            if any(check.critical and check.id in failed for check in page.case.checks):
                critical = critical or began
            if digest in landed:
                continue
            self.differing += [page] if landed else []
            if not landed or failed or outcome.open_debts:
                self.drafts[index], self.digests[page.key] = draft, digest

    def write(self, turn: Transaction) -> Landing:
        earlier = [name for back in self.before if back.how is Return.HANDED_IN for name in back.attempts]
        if not self.drafts:
            turn.changed = False
            return Landing([], earlier, self.differing)
        back = SheetBack(
            site=site_id(self.record.project.site),
            simulated=self.record.simulated,
            sheet=self.sheet.id,
            how=Return.HANDED_IN,
            by=self.came.by,
            attempts=[draft.id for draft in self.drafts.values()],
            pages=self.digests,
            files=(keep(turn, "filled.json", codec.dumps(replace(self.filled, files={})).encode()),),
        )
        write_back(turn, back, list(self.drafts.values()))
        write_off(turn, [name for b in self.before if b.how is Return.CALLED_BACK for name in b.attempts], back.by)
        for index, draft in self.drafts.items():
            for remark in (*self.filled.setup.remarks, *self.filled.pages.get(index, FilledPage()).remarks):
                self._write_remark(turn, draft, self.sheet.pages[index], remark)
        if not earlier:
            self._write_stray_remarks(turn)
        return Landing(back.attempts, earlier, self.differing)

    def _draft(self, page: Page, answers: Sequence[Written], began: datetime) -> Draft:
        heading, tested = page.heading, min(each.at for each in answers)
        with self.record.database.reading() as connection:
            baseline = self.record.reader(connection).baseline_at(tested).of_case(heading.subjects, heading.kinds)
            held = noks_found_before(attempts_of(connection, page.key), tested)
        if page.carried:  # those OKs are of the software that was there when the sheet was issued
            baseline = dict(baseline.items() & heading.baseline.items())
        said = {each.key for each in answers if _says_something(each)}
        begun = {entry.section for entry in page.entries if not said.isdisjoint(dict(_replies([entry])))}
        heading = replace(
            heading,
            sections=[name for name in heading.sections if name in begun] or heading.sections,
            tester=self.filled.tester,
            permit=self.filled.permit,
            baseline=baseline,
            held_noks=held,
            sheet=self.came,
        )
        return Draft(heading, page.case, began)

    def _end(self, draft: Draft, outcome: Outcome) -> None:
        heading = draft.heading
        left = len(heading.sections) < len(heading.sizes)
        if left and (state := self.record.case_state(heading.scenario, heading.subjects)):
            left = state.sections_left_after(heading.sections)
        last = max(at for at, _ in draft.entries)
        draft.add(
            last, End(outcome.verdict, outcome.ending, outcome.reason, (last - draft.began).total_seconds(), left)
        )

    def _write_stray_remarks(self, turn: Transaction) -> None:
        """A subject that was not tested has no attempt, so what was noted of it goes with the round's first."""
        first = next(iter(self.drafts.values()))
        for index in sorted(self.filled.pages.keys() - self.drafts.keys()):
            page = self.sheet.pages[index]
            subject = varying(page.case)
            name = " / ".join(f"{kind} {subject.id}" for kind in dict.fromkeys(reversed(kind_text(subject.kind))))
            for remark in self.filled.pages[index].remarks:
                self._write_remark(turn, first, page, replace(remark, key="", text=f"[{name}] {remark.text}"))

    def _write_remark(self, turn: Transaction, draft: Draft, page: Page, remark: Remark) -> None:
        checks = {key: row.id for entry in page.entries if entry.parts[0].step for key, row in keyed_rows(entry)}
        files = tuple(keep(turn, name, self.filled.files[name]) for name in remark.files)
        if remark.text.strip() or files:
            by = self.came.by if files and self.came.medium is not Medium.PHONE else draft.heading.tester  # a scan
            note = NoteEntry(draft.id, checks.get(remark.key, ""), by, remark.text.strip(), files)
            append_all(turn, [note], new_id(), [remark.at])


def _says_something(written: Written) -> bool:
    """A blank box is declined without a note. So is a step at which the tester stopped, and that was begun."""
    blank = written.reply is Reply.DECLINED and not written.note and "/check/" in written.key
    return written.reply is not None and not blank


def _begun(sheet: Sheet, filled: Filled) -> dict[int, Sequence[Written]]:
    """The answers of the pages that were begun, in the order of testing. A setup alone goes with the first page."""

    def begun(page: FilledPage) -> bool:
        return any(map(_says_something, {each.key: each for each in page.answers}.values()))

    order = sorted((min(each.at for each in page.answers), n) for n, page in filled.pages.items() if begun(page))
    pages: dict[int, Sequence[Written]] = {n: filled.pages[n].answers for _, n in order}
    return pages or ({0: []} if begun(filled.setup) else {})


def _digest(answers: Sequence[Written]) -> str:
    """Without times, which a second copy may give by another clock."""
    last = {each.key: [each.reply, each.note, each.value, each.skip] for each in answers}
    return digest_of(sorted((key, said) for key, said in last.items() if said[0]))[:24]


def _check(record: Record, sheet: Sheet, filled: Filled) -> None:
    """Nothing is guessed: a sheet that does not fit is refused whole, and can be handed in once it is put right."""
    with record.reading_entries() as entries:
        if filled.sheet != sheet.id or not entries.site.owns(sheet.heading.site):
            raise InputError(Text("These answers are for another sheet or line.", "这些填写内容属于其他测试单或线路。"))
    if any(not 0 <= index < len(sheet.pages) for index in filled.pages):
        raise InputError(_edited(Text("a subject that it does not have", "单上没有的测试对象")))
    pages = [(dict(_replies(sheet.setup)), filled.setup)]
    for index, each in filled.pages.items():
        blocks = {"", *(f"#{block_of(entry)}" for entry in sheet.pages[index].entries)}
        undos = {key + block: _OF_ENTRIES for key in sheet.pages[index].undos for block in blocks}
        pages.append((undos | dict(_replies(sheet.entries(sheet.pages[index]))), each))
    for replies, page in pages:
        for problem in _problems(replies, page, filled.files.__contains__):
            raise InputError(problem)
    if not _begun(sheet, filled):
        raise InputError(Text("Nothing is filled in on this sheet.", "该测试单未填写任何内容。"))


def _replies(entries: Sequence[Entry]) -> Iterator[tuple[str, set[Reply]]]:
    for entry in entries:
        if entry.kind is not PromptKind.QUESTION:
            yield entry.key, _OF_ENTRIES
        yield from ((key, set(Reply) - {Reply.DONE}) for key, _ in keyed_rows(entry))


def _problems(replies: Mapping[str, set[Reply]], page: FilledPage, has_file: Callable[[str], bool]) -> Iterator[Text]:
    for written in page.answers:
        if written.key not in replies or (written.reply and written.reply not in replies[written.key]):
            yield _edited(Text.of(f"{written.key[:80]}: {written.reply}"))
    for remark in page.remarks:
        if (remark.key and remark.key not in replies) or not all(map(has_file, remark.files)):
            yield _edited(Text.of(remark.key[:80] or ", ".join(remark.files)[:80]))
    texts = (*(each.note + each.value for each in page.answers), *(each.text for each in page.remarks))
    if any(len(text) > MAX_TEXT for text in texts):
        yield Text("A note can have at most {n} characters.", "备注最多 {n} 个字符。").format(n=MAX_TEXT)
    times = (*(each.at for each in page.answers), *(each.at for each in page.remarks))
    if any(at > now() + CLOCK_SLACK for at in times):
        yield Text("The sheet has a time that is still to come.", "测试单上的时间尚未到来。")


def _edited(what: Text) -> Text:
    return Text(
        "The answers do not fit the sheet as it was issued ({what}). Nothing was taken from it.",
        "填写内容与发出的测试单不符（{what}），未录入任何内容。",
    ).format(what=what)
