"""Turns the marks of a workbook or a paper form into a page's answers.

Nobody can be asked again, as on a phone. So a mark that the engine would not take is an error, before anything lands.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from faoctl.engine.answers import objection, result_of
from faoctl.engine.by_step import Entry
from faoctl.engine.prompts import question_prompt
from faoctl.engine.protocols import Answer, PromptKind, Reply, Skip
from faoctl.errors import NOWHERE, InputError, Problems, Where
from faoctl.results.checks import Verdict
from faoctl.sheets.marks import Mark, casts_doubt, says_left_on, says_nok
from faoctl.sheets.model import FilledPage, Remark, Written, keyed_rows
from faoctl.spec.model import Check
from faoctl.text import Text

_REPLIES = {Mark.OK: Reply.OK, Mark.NOK: Reply.NOK, Mark.NA: Reply.NA, Mark.SKIPPED: Reply.DECLINED}
_NO_MARK = Text("there is a note or a value here, but no mark; add the mark", "此处写有说明或数值，但未填结果；请补填")
_NOT_A_RESULT = Text("'done' does not say what was seen; write OK or NOK", "“完成”不能说明结果；请填 √ 或 ×")
_CONTRADICTS = Text(
    "the note says NOK, but the mark does not; change one of them", "说明中提到不合格，结果却不是 ×；请修改其一"
)
_DOUBTFUL = Text(
    "the note '{note}' may tell of a fault or of something left undone, but the mark is OK; change the mark, or "
    "begin the note with 'OK' if all is well",
    "说明“{note}”像是记录了问题或未完成的事，结果却是 √；请改正结果，如确属合格，请在说明开头写上“合格”",
)
_PUT_BACK = Text(
    "the note says that something was not put back; mark the cells for putting back, each as OK or as 'not done'",
    "说明中提到未恢复或未复位；请在“中止时”的恢复栏中填明：已恢复的打 √，未恢复的填“未恢复”",
)
_WHICH_ROW = Text(
    "NOK does not say what failed; mark that row or column NOK", "请在不合格的那一项上填 ×，以指明是哪一项"
)
_NA_BY_ROW = Text(
    "give NA to each row that does not apply, or write 'not done'", "“不适用”须逐项填写；未执行请填“未做”"
)
_NOT_DONE = Text("this is marked as not done, but has rows that are OK", "此处填为未做，其下却有合格的检查项")
_UNPREPARED = Text(
    "there are results, but the setup is not confirmed; confirm it, or mark it as not done, and then no OK counts",
    "已填写结果，但准备工作与前提条件未确认；请予确认，或填“未做”（此时合格项均不计入）",
)


@dataclass(frozen=True)
class Said:
    """What stands in one place of a form."""

    place: Text  # a cell or a box, for a message
    mark: Mark | None = None
    value: str = ""
    note: str = ""
    where: Where = NOWHERE

    def __bool__(self) -> bool:
        return bool(self.mark or self.value or self.note)

    def error(self, why: Text) -> InputError:
        return InputError(Text("{place}: {why}", "{place}：{why}").format(place=self.place, why=why), self.where)


BLANK = Said(Text.of(""))
Marks = Mapping[str, Said]  # by the key of an entry, a row or an undo


def marked_page(
    entries: Sequence[Entry], undos: Collection[str], said: Marks, at: datetime, found: Problems
) -> FilledPage:
    page = FilledPage()
    for entry in entries:
        if entry.kind is not PromptKind.UNDO:
            with found.collect():
                page.answers.extend(_entry(entry, said, at, found))
    for key in undos:
        with found.collect():
            page.answers.extend(_undo(key, said.get(key, BLANK), at))
            _check_note(said.get(key, BLANK), said)
    paid_by_steps = set(undos) - {entry.key for entry in entries}
    if paid_by_steps and not any(said.get(key, BLANK).mark for key in paid_by_steps):
        left_on = (each for key, each in said.items() if key not in undos and says_left_on(each.note))
        found.found += next((each.error(_PUT_BACK).problems for each in left_on), ())
    kept = {each.note for each in page.answers}
    notes = {each.note: key for key, each in reversed(list(said.items())) if each.note and each.note not in kept}
    page.remarks.extend(Remark(key, at, note) for note, key in reversed(notes.items()))
    return page


def check_prepared(entries: Sequence[Entry], said: Marks, found: Problems) -> None:
    """A forgotten tick would waste the whole form, since a form lands only once."""
    steps = (entry for entry in entries if entry.parts[0].step)
    begun = {entry.section for entry in steps if touched(entry, said)}
    for entry in entries:
        if entry.kind is PromptKind.SETUP and entry.section in begun and not said.get(entry.key):
            rows = [said.get(key, BLANK).mark for key, _ in keyed_rows(entry)]
            if not (rows and all(rows)) and Mark.NOK not in rows:
                found.found += said[entry.key].error(_UNPREPARED).problems


def touched(entry: Entry, said: Marks) -> bool:
    return any(said.get(key) for key in (entry.key, *(key for key, _ in keyed_rows(entry))))


def _entry(entry: Entry, said: Marks, at: datetime, found: Problems) -> Iterator[Written]:
    step = BLANK if entry.kind is PromptKind.QUESTION else said.get(entry.key, BLANK)
    own: dict[str, Written] = {}
    for key, check in keyed_rows(entry):
        if row := said.get(key):
            own[key] = Written(key, Reply.DECLINED, at)
            with found.collect():
                own[key] = _row(key, entry.section, check, row, at)
    yield from own.values()
    blank = [key for key, _ in keyed_rows(entry) if key not in own]
    replies = {each.reply for each in own.values()}
    failed = [key for key, check in keyed_rows(entry) if key in own and _fails(entry.section, check, own[key])]
    noted = {key: said[key] for key in own if key not in failed} | ({} if failed or not step else {entry.key: step})
    for key, each in noted.items():
        with found.collect():
            _check_note(each, said, passes=bool(each.value) if key in own else Reply.OK in replies)
    if entry.kind is PromptKind.QUESTION:
        return
    if step.mark is Mark.NA:
        raise step.error(_NA_BY_ROW)
    if step.mark is Mark.SKIPPED or (step.mark is Mark.NOK and not entry.rows):
        if Reply.OK in replies and entry.kind is not PromptKind.SETUP:
            raise step.error(_NOT_DONE)
        yield Written(entry.key, Reply.DECLINED, at, step.note, skip=Skip.STEP)
    elif step.mark is Mark.NOK:
        if len(blank) == 1 == len(entry.rows):
            yield Written(blank.pop(), Reply.NOK, at, step.note)
        elif not failed and not any(said[key].mark is Mark.NOK for key in own):
            raise step.error(_WHICH_ROW)
        yield from _done(entry, blank, at)
    elif step.mark:
        if step.mark is Mark.DONE and blank and entry.kind is not PromptKind.SETUP:
            raise step.error(_NOT_A_RESULT)
        yield from _done(entry, (), at)
    elif step and not own:
        raise step.error(_NO_MARK)
    elif not blank and (replies == {Reply.OK} or (replies & {Reply.OK, Reply.NOK} and not entry.pays)):
        yield from _done(entry, (), at)  # ticked row by row, as on paper


def _fails(section: str, check: Check, written: Written) -> bool:
    if written.reply not in (Reply.OK, Reply.NOK, Reply.VALUE):
        return False
    prompt = question_prompt(section, check)
    return result_of(prompt, Answer(prompt.id, written.reply, "-", written.note, written.value)).verdict is Verdict.NOK


def _check_note(own: Said, said: Marks, *, passes: bool = False) -> None:
    """With `passes`, it stands for an OK even without a mark. A note that a NOK has too is about that NOK."""
    if not own.note or any(each.mark is Mark.NOK and each.note == own.note for each in said.values()):
        return
    if says_nok(own.note):
        raise own.error(_CONTRADICTS)
    if (own.mark in (Mark.OK, Mark.DONE) or (passes and not own.mark)) and casts_doubt(own.note):
        raise own.error(_DOUBTFUL.format(note=own.note[:40]))


def _done(entry: Entry, unseen: Iterable[str], at: datetime) -> Iterator[Written]:
    yield from (Written(key, Reply.DECLINED, at) for key in unseen)
    yield Written(entry.key, Reply.DONE, at)


def _row(key: str, section: str, check: Check, said: Said, at: datetime) -> Written:
    prompt = question_prompt(section, check)
    if said.mark is Mark.DONE:
        raise said.error(_NOT_A_RESULT)
    if said.mark is None and not (said.value and prompt.limit):
        raise said.error(_NO_MARK)
    if said.mark is not Mark.NOK and says_nok(said.value):
        raise said.error(_CONTRADICTS)
    written = Written(key, _REPLIES[said.mark] if said.mark else Reply.VALUE, at, said.note, said.value)
    if said.value and not prompt.limit:
        written = replace(written, value="", note=f"{said.value} {said.note}".strip())
    if why := objection(prompt, Answer(prompt.id, written.reply or Reply.VALUE, "-", written.note, written.value)):
        raise said.error(why)
    return written


def _undo(key: str, said: Said, at: datetime) -> Iterator[Written]:
    if said.mark in (Mark.OK, Mark.DONE):
        yield Written(key, Reply.DONE, at)
    elif said.mark in (Mark.NOK, Mark.SKIPPED):
        yield Written(key, Reply.DECLINED, at)
