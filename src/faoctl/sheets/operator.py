"""Answers the engine's prompts from what is written on a page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from faoctl.engine.answers import objection
from faoctl.engine.by_step import Entry, undo_key
from faoctl.engine.protocols import Answer, Prompt, PromptKind, Reply, Skip
from faoctl.engine.stop import Stop
from faoctl.sheets.model import Written, block_of, keyed_rows
from faoctl.text import Text

_BLANK = "未填写 / left blank"
_NO_REASON = "未说明原因 / no reason given"
_ENDS_HERE = Text("the sheet is filled in no further", "测试单此后未填写")
_STOPPED = Text("stopped by {by}", "被 {by} 停止")


class _Queued(NamedTuple):
    """What is to be said to a prompt."""

    place: int  # of its entry: prompts that are open together are answered in the order of the page
    prompt: str
    answer: Answer | Text  # a text stops the run
    at: datetime | None


class SheetOperator:
    """The engine's Operator. It never waits: what the page does not answer is declined."""

    attended = True

    def __init__(self, entries: Sequence[Entry], answers: Sequence[Written], tester: str, began: datetime) -> None:
        self.stop = Stop()
        self.now = began  # when the answer that the engine is dealing with was written
        self.asked: set[str] = set()
        self._tester = tester
        self._history: dict[str, list[Written]] = {}
        for written in answers:
            self._history.setdefault(written.key, []).append(written)
        self._entries = [entry for entry in entries if entry.kind is not PromptKind.UNDO]
        self._places = {entry.key: place for place, entry in enumerate(self._entries)}
        self._last_touched = max((self._places[each.key] for each in self._entries if self.touched(each)), default=-1)
        self._reached = -1
        self._owed_since: dict[str, datetime] = {}
        self._queue: list[_Queued] = []

    def last(self, key: str) -> Written | None:
        history = self._history.get(key)
        return history[-1] if history and history[-1].reply else None

    def corrected(self, key: str) -> list[Written]:
        """The answers that were replaced or taken back."""
        return [written for written in self._history.get(key, [])[:-1] if written.reply]

    def touched(self, entry: Entry) -> bool:
        rows = (self.last(key) for key, _ in keyed_rows(entry))
        return bool(self.last(entry.key)) or any(row and (row.reply is not Reply.DECLINED or row.note) for row in rows)

    def note_owed(self, entry: Entry) -> None:
        if written := self.last(entry.key):
            self._owed_since |= {undo_key(entry.section, c.undo.target): written.at for c in entry.owes if c.undo}

    def undone(self, key: str) -> Written | None:
        """A tick from before the command was given is for an earlier debt."""
        block = block_of(self._entries[self._reached])
        ticks = filter(None, (self.last(f"{key}#{block}"), self.last(key)))
        tick = next((each for each in ticks if each.at >= self._owed_since.get(key, each.at)), None)
        return tick if tick and tick.reply is Reply.DONE else None

    def stop_at_the_end(self) -> None:
        """Called before a debt is made. The blank rest of a page was never begun, and owes nothing."""
        if self._reached >= self._last_touched:
            self.stop.request(_ENDS_HERE)

    def answer_to(self, row: Prompt, written: Written) -> Answer:
        """One that the engine takes. What it would have asked again for is no result, and never an OK."""
        answer = Answer(row.id, written.reply or Reply.DECLINED, self._tester, written.note, written.value.strip())
        if answer.value and not row.limit:
            answer = replace(answer, value="", note=f"{answer.value} {answer.note}".strip())
        if why := objection(row, answer):
            note = " ".join(filter(None, (answer.value, answer.note, f"({why.zh} / {why.en})")))
            return Answer(row.id, Reply.DECLINED, self._tester, note)
        return answer

    def ask(self, prompt: Prompt) -> None:
        if prompt.kind is PromptKind.UNDO:
            tick = self.undone(prompt.key)
            self._give(prompt, Answer(prompt.id, Reply.DONE if tick else Reply.DECLINED, self._tester), tick)
        elif prompt.key in self._places:
            self._ask_entry(prompt)
        else:  # the review, or the reason for a NOK that has none
            reply = Reply.DONE if prompt.kind is PromptKind.REVIEW else Reply.DECLINED
            self._give(prompt, Answer(prompt.id, reply, self._tester))

    def withdraw(self, prompt_id: str) -> None:
        """The engine ignores a late answer, but its time would be taken for the next one's."""
        self._queue = [each for each in self._queue if each.prompt != prompt_id]

    def answers(self, timeout: float) -> Sequence[Answer]:
        if not self._queue:
            if timeout and not self.stop.requested:
                raise LookupError("the run waits for an answer that no prompt has asked for")
            return ()
        self._queue.sort(key=lambda each: each.place)
        _, _, answer, at = self._queue.pop(0)
        self.now = at or self.now
        if isinstance(answer, Text):
            self.stop.request(answer)
            return ()
        return [answer]

    def _ask_entry(self, prompt: Prompt) -> None:
        self.asked.add(prompt.key)
        place = self._places[prompt.key]
        self._reached = max(self._reached, place)
        self.note_owed(self._entries[place])
        for row in prompt.rows:
            if written := self.last(row.key):
                self._give(prompt, self.answer_to(row, written), written)
        written = self.last(prompt.key)
        if written is None and place >= self._last_touched:
            if not prompt.rows or self._entries[place].actions or not all(self.last(r.key) for r in prompt.rows):
                self._give(prompt, _ENDS_HERE)
        elif (
            written and (written.reply, written.skip, written.note) == (Reply.DECLINED, Skip.STOP, "") and prompt.parts
        ):
            self._give(prompt, _STOPPED.format(by=self._tester), written)
        elif prompt.kind is PromptKind.QUESTION:
            self._give(prompt, self.answer_to(prompt, written or Written(prompt.key, None, self.now)), written)
        elif written and written.reply is Reply.DONE:
            self._give(prompt, Answer(prompt.id, Reply.DONE, self._tester), written)
        else:
            wanted = list(Skip).index(written.skip) if written else 0
            skip = next(each for each in list(Skip)[wanted:] if each in prompt.skips)
            note = written.note.strip() or _NO_REASON if written else _BLANK
            self._give(prompt, Answer(prompt.id, Reply.DECLINED, self._tester, note, skip=skip), written)

    def _give(self, prompt: Prompt, answer: Answer | Text, written: Written | None = None) -> None:
        name = prompt.id if isinstance(answer, Text) else answer.prompt
        self._queue.append(_Queued(self._places.get(prompt.key, -1), name, answer, written.at if written else None))
