"""Lines for the tester: steps, verdicts and warnings, around whatever prompt is open."""

from __future__ import annotations

import re
import threading

import typer

from faoctl.cli.terminal.console import Stream
from faoctl.engine.protocols import Event
from faoctl.results.checks import CheckResult, Verdict, only_adds_reason
from faoctl.results.entries import EventKind
from faoctl.results.wording import finding, verdict_text
from faoctl.spec.model import Check
from faoctl.text import EMPTY, Lang, Text

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")  # a peer's or a file's text must not steer the terminal
_COLOURS = {Verdict.OK: "green", Verdict.NOK: "red", Verdict.INCONCLUSIVE: "yellow"}
_PREFIXES = {
    EventKind.COMMAND: Text("sending: ", "发送："),
    EventKind.REQUIREMENT: Text("requires: ", "前提："),
    EventKind.UNDONE: Text("undone: ", "已恢复："),
}


class Screen:
    """Writes whole lines, and keeps the open question below them."""

    def __init__(self, stream: Stream, lang: Lang, *, with_ids: bool = True) -> None:
        self.with_ids = with_ids
        self._stream, self._lang = stream, lang
        self._lock = threading.RLock()
        self._asking = EMPTY
        self._last: dict[str, CheckResult] = {}  # by check

    def say(self, text: Text, indent: int = 0, colour: str | None = None, bold: bool = False) -> None:
        with self._lock:
            if self._asking:
                self._stream.write("\r\x1b[K" if self._stream.isatty() else "\n")
            line = " " * indent + _CONTROL.sub(" ", text.say(self._lang))
            self._stream.write(typer.style(line, fg=colour, bold=bold or None) + "\n")
            self.ask(self._asking)

    def ask(self, question: Text) -> None:
        """Leave the cursor after the question, and put it there again after every line."""
        with self._lock:
            self._asking = question
            if question:
                self._stream.write(f"     {_CONTROL.sub(' ', question.say(self._lang))} > ")

    def stop_asking(self, *, echoed: bool) -> None:
        """`echoed` if the person's own Enter has ended the line."""
        with self._lock:
            if self._asking and not echoed:
                self._stream.write("\n")
            self._asking = EMPTY

    def result(self, check: Check, result: CheckResult) -> None:
        earlier, self._last[check.id] = self._last.get(check.id), result
        if earlier and only_adds_reason(result, earlier):
            self.say(result.reason, 8)
            return
        if result.with_step:  # the person has just read it
            return
        found = finding(result)
        line = Text.of("{verdict:<4} {id}: {text}" if self.with_ids else "{verdict:<4} {text}").format(
            verdict=verdict_text(result.verdict), id=check.id, text=check.text
        )
        remarks = [line, Text("(corrected)", "（已更正）") if result.corrects else EMPTY]
        if result.verdict is Verdict.OK and found:
            remarks.append(Text("({f})", "（{f}）").format(f=found))
        self.say(Text.join(filter(None, remarks), Text(" ", "")), 3, _COLOURS.get(result.verdict))
        if result.verdict in (Verdict.NOK, Verdict.INCONCLUSIVE) and check.expected:
            self.say(Text("expected: {e}", "预期：{e}").format(e=check.expected), 8)
        if result.verdict is not Verdict.OK and found:
            self.say(found, 8)

    def event(self, event: Event) -> None:
        if event.kind is EventKind.SECTION and event.text:
            self.say(Text.of("== {t}").format(t=event.text), bold=True)
        elif event.kind is EventKind.BLOCK:
            if event.text:
                self.say(event.text, colour="green")
        elif event.result and event.result.with_step:
            return
        elif event.step:
            self.say(Text.of("{n}. {t}").format(n=event.step.number, t=event.text), bold=True)
        elif event.kind is EventKind.WARNING:
            self.say(Text.of("!! {t}").format(t=event.text), colour="yellow")
        elif event.kind in _PREFIXES:
            self.say(Text.join((_PREFIXES[event.kind], event.text), EMPTY), 3)
