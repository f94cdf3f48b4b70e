"""Guided testing in the terminal: one prompt at a time, while automatic checks go on."""

from __future__ import annotations

import sys
import threading
import time
from collections import deque
from collections.abc import Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from typing import Self, TextIO

from faoctl.cli.terminal.console import Console
from faoctl.cli.terminal.dialogue import Back, Dialogue, End, Gone, ToRow, correction, dialogue
from faoctl.cli.terminal.keyboard import keyboard
from faoctl.cli.terminal.prompt_lines import heading, step_lines
from faoctl.cli.terminal.screen import Screen
from faoctl.engine.protocols import Answer, Event, Prompt, PromptKind
from faoctl.results.checks import CheckResult
from faoctl.spec.model import Check
from faoctl.text import EMPTY, Lang, Text

_NOTHING_TO_CORRECT = Text("There is no such answer to correct.", "没有可更正的答案。")
_PAUSE = 0.3  # seconds from an answer to the next prompt: a key pressed twice falls into it, and is dropped
_HELD_UP = 0.25  # seconds; a question that took longer to appear has waited for a paused console
_MAX_TRIES = 20  # of piped lines on one prompt; an endless pipe would else be asked for ever


class Desk:
    """The Operator of one case. Several can share a terminal."""

    def __init__(self, terminal: Terminal, label: Text) -> None:
        self.label = label
        self.given: deque[Answer] = deque()
        self.answered: list[Prompt] = []
        self.earlier_case = EMPTY  # how to correct one
        self.withdrawn: set[str] = set()  # such as the rows of a skipped step, to which the run takes no answer
        self._terminal = terminal

    @property
    def attended(self) -> bool:
        return not self._terminal.gone

    def ask(self, prompt: Prompt) -> None:
        self._terminal.enqueue(_Turn(self, prompt))

    def next_case(self, how_to_correct: Text) -> None:
        """What an earlier case asked can no longer be corrected here."""
        self.earlier_case = how_to_correct
        self.answered.clear()
        self.withdrawn.clear()

    def withdraw(self, prompt_id: str) -> None:
        self.withdrawn.add(prompt_id)
        self._terminal.dequeue(prompt_id)

    def answers(self, timeout: float) -> Sequence[Answer]:
        self._terminal.converse(self)
        if not self.given and timeout:
            time.sleep(min(timeout, 0.02))
        return [self.given.popleft() for _ in range(len(self.given))]


@dataclass(eq=False)
class _Turn:
    """A prompt in the queue for the screen."""

    desk: Desk
    prompt: Prompt
    dialogue: Dialogue | None = None  # once it is on the screen
    tries: int = 0
    retaken: bool = False  # a question whose NOK the person is taking back
    typed: str = ""  # the answer to a row, which was typed at its step
    marked: bool = False  # a step of which some row has been taken up on its own
    left: bool = False  # the person went back from it, to correct something
    asked_at: float = 0.0
    shown: Future[float] | None = None  # until its last question is known to be on the screen


class Terminal(Desk):
    """Operator and Display. Give it standard error where standard output is kept for JSON.

    While it is entered, nothing that the process prints waits for the console.
    """

    def __init__(self, tester: str, lang: Lang, stream: TextIO | None = None, *, by_step: bool = False) -> None:
        super().__init__(self, EMPTY)
        self._console = Console()
        self._stream = self._console.err if stream is sys.stderr else self._console.out
        self.screen = Screen(self._stream, lang, with_ids=not by_step)
        self._tester = tester
        self._lock = threading.Lock()
        self._turns: deque[_Turn] = deque()
        self._quiet_until = 0.0

    def __enter__(self) -> Self:
        self._console.__enter__()
        return self

    def __exit__(self, *_: object) -> None:
        self.screen.stop_asking(echoed=False)
        self._console.__exit__()

    @property
    def gone(self) -> bool:
        """Whether nobody can be asked any more."""
        return keyboard().ended or self._stream.broken

    def labelled(self, label: Text | str) -> Desk:
        """An Operator whose prompts name their case."""
        return Desk(self, Text.of(label))

    def result(self, check: Check, result: CheckResult) -> None:
        self.screen.result(check, result)

    def event(self, event: Event) -> None:
        self.screen.event(event)

    def enqueue(self, turn: _Turn) -> None:
        with self._lock:
            if turn.prompt.kind is PromptKind.REASON:  # it follows its NOK, unless another case has the screen by now
                self._turns.insert(1 if self._turns and self._turns[0].dialogue else 0, turn)
            else:
                self._turns.append(turn)

    def dequeue(self, prompt_id: str) -> None:
        with self._lock:
            desks = [turn.desk for turn in self._turns if turn.prompt.id == prompt_id]
            # A correction goes with the prompt that it was begun from, or it could block the queue after its case.
            for turn in list(self._turns):
                if turn.prompt.id != prompt_id and not (turn.desk in desks and turn.prompt in turn.desk.answered):
                    continue
                self._turns.remove(turn)
                if turn.dialogue:
                    self._quiet_until = time.monotonic() + 5 * _PAUSE * keyboard().interactive
                    self.screen.stop_asking(echoed=False)
                    self.screen.say(Text("(no longer asked)", "（该提示已撤回）"), 5)

    def converse(self, desk: Desk) -> None:
        """Show the first prompt in the queue if it is this desk's, and take a line for it if one has been typed."""
        with self._lock:
            if not self._turns or self._turns[0].desk is not desk:
                return
            turn = self._turns[0]
            if desk.given:  # the run first takes the last answer, which may end this prompt or ask for a reason
                return
            if time.monotonic() < self._quiet_until and not (turn.typed or turn.prompt.kind is PromptKind.REASON):
                return
            if turn.dialogue is None and not self._show(turn):
                return
            assert turn.dialogue
            line = None
            if turn.tries <= _MAX_TRIES and not self._stream.broken:
                line = keyboard().line() if self._on_screen(turn) else None
                if line is None and not self.gone:
                    return
            self.screen.stop_asking(echoed=keyboard().interactive and line is not None)
            turn.tries += not keyboard().interactive
            try:
                self._ask(turn, turn.dialogue.throw(Gone()) if line is None else turn.dialogue.send(line))
            except StopIteration as end:
                self._close(turn, end.value)

    def _show(self, turn: _Turn) -> bool:
        """Begin its dialogue. Returns whether that waits for a line."""
        prompt, desk = turn.prompt, turn.desk
        follows = prompt.kind is PromptKind.REASON or bool(turn.typed)  # the person may be typing on already
        again = prompt in desk.answered
        if not follows:
            keyboard().drop_typed_ahead()
        announced = prompt.kind is PromptKind.STEP and not turn.left  # just now, with its number
        if desk.label or again or not (follows or turn.marked or announced):
            urgent = prompt.kind in (PromptKind.HAZARD, PromptKind.UNDO)
            title = Text.join(filter(None, (desk.label, heading(prompt, with_id=self.screen.with_ids))), Text.of(" "))
            self.screen.say(title, 3, "magenta" if urgent else "cyan", True)
        if prompt.detail and not follows:
            self.screen.say(prompt.detail, 5)
        for line in () if turn.marked else step_lines(prompt):
            self.screen.say(*line)
        if again and prompt.rows:
            turn.dialogue = correction(prompt)
        else:
            choices = keyboard().interactive or not self.screen.with_ids
            turn.dialogue = dialogue(prompt, self._tester, choices=choices, marked=turn.marked, typed=turn.typed)
        turn.typed = ""
        try:
            self._ask(turn, next(turn.dialogue))
        except StopIteration as end:
            self._close(turn, end.value)
            return False
        return True

    def _ask(self, turn: _Turn, question: Text) -> None:
        self.screen.ask(question)
        if keyboard().interactive:
            turn.asked_at, turn.shown = time.monotonic(), self._console.shown()

    def _on_screen(self, turn: _Turn) -> bool:
        """Keys that were pressed while a paused console held the question back are no answer to it."""
        if turn.shown and turn.shown.done():
            if turn.shown.result() - turn.asked_at > _HELD_UP:
                keyboard().drop_typed_ahead()
            turn.shown = None
        return turn.shown is None

    def _close(self, turn: _Turn, end: End) -> None:
        desk = turn.desk
        turn.dialogue = None
        self._quiet_until = time.monotonic() + _PAUSE * keyboard().interactive
        if isinstance(end, Back):
            turn.left = True
            self._go_back(turn, end)
        elif isinstance(end, ToRow) and end.row.id in desk.withdrawn:
            self.screen.say(_NOTHING_TO_CORRECT, 5)
            self._turns.popleft()
        elif isinstance(end, ToRow):
            turn.marked = True
            if turn.prompt in desk.answered:
                self._turns.popleft()
            self._turns.appendleft(_Turn(desk, end.row, typed=end.typed))
        else:
            self._turns.popleft()
            if end:
                desk.given.append(end)
            if (turn.prompt.kind is PromptKind.QUESTION or turn.prompt.rows) and turn.prompt not in desk.answered:
                desk.answered.append(turn.prompt)

    def _go_back(self, turn: _Turn, end: Back) -> None:
        """From a correction, "back" goes one further back."""
        desk = turn.desk
        earlier = desk.answered[: desk.answered.index(turn.prompt)] if turn.prompt in desk.answered else desk.answered
        wanted = earlier
        if end.check:
            every = [each for prompt in desk.answered for each in (prompt, *prompt.rows)]
            wanted = [each for each in every if end.check in (each.check, *(str(part.step) for part in each.parts))]
        if not wanted or wanted[-1].id in desk.withdrawn:
            self.screen.say(Text.join(filter(None, (_NOTHING_TO_CORRECT, desk.earlier_case)), Text(" ", "")), 5)
            return
        if turn.prompt in desk.answered and not turn.retaken:
            self._turns.popleft()
        retaken = turn.prompt.kind is PromptKind.REASON
        if retaken:
            self.screen.say(Text("The NOK stands until you give another answer.", "重新作答之前，该项仍记为 NOK。"), 5)
        if wanted[-1] not in desk.answered:  # a row that its step has answered
            desk.answered.append(wanted[-1])
        self._turns.appendleft(_Turn(desk, wanted[-1], retaken=retaken))
