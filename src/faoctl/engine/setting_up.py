"""Does the setup of a section, and sees that its preconditions are met."""

from __future__ import annotations

from functools import partial

from faoctl.engine.as_found import AsFound
from faoctl.engine.by_step import Entry, Layout, setup_layout, skips_of
from faoctl.engine.context import NobodyThere, RunContext, SectionEnds
from faoctl.engine.parts import Parts
from faoctl.engine.progress import Progress
from faoctl.engine.protocols import Event
from faoctl.engine.shared_setup import SET_UP_FOR_ROUND, SharedSetup
from faoctl.results.checks import PASSING, CheckResult, Verdict
from faoctl.results.entries import EventKind
from faoctl.results.wording import finding, verdict_text
from faoctl.spec.model import Check, Scenario, Section
from faoctl.text import Text


class SettingUp:
    """The setups of one run."""

    def __init__(
        self, case: Scenario, context: RunContext, parts: Parts, progress: Progress, shared: SharedSetup | None
    ) -> None:
        self._case, self._context, self._parts, self._progress, self._shared = case, context, parts, progress, shared

    def run(self, section: Section, as_found: AsFound) -> None:
        decided = partial(self._requirement_decided, section)
        if self._shared and (confirmed := self._shared.stands_for(section)):
            self._context.tell(Event(EventKind.CONFIRMED, SET_UP_FOR_ROUND, ", ".join(self._shared.people)))
            for check, result in confirmed.met:
                decided(check, result)
            layout = Layout(None, (), None, confirmed.to_read)
        else:
            self._parts.commands.refuse_if_nobody_can(section.setup)
            layout = (
                setup_layout(self._case, section, self._context.is_bound)
                if self._parts.by_step
                else Layout(None, section.setup, None, section.requires)
            )
        done = 0
        for action in layout.before:
            as_found.before_setup(done)
            self._parts.catch_up(action, None)
            self._parts.commands.perform(action, skips_of(self._case, None))
            self._parts.debts.note_replies()
            done += len(action.actions) if isinstance(action, Entry) else 1
        if layout.entry:
            if layout.entry.actions:
                as_found.before_setup(done)
            with (
                self._parts.watching(()) as (_, judging),
                self._parts.commands.by_hand(layout.entry.actions) as on_done,
            ):
                judging.run(layout.entry.rows, judging.now(), decided, entry=layout.entry, on_done=on_done)
        self._parts.debts.settle_done()
        if layout.alone:
            longest = max(check.timing.span or 0 for check in section.requires)
            for first in section.steps[0].do[:1]:  # in a log, they must hold just before the trial, not at its top
                self._parts.catch_up(first, None, short_by=longest)
            with self._parts.watching(layout.alone) as (_, judging):
                judging.run(layout.alone, judging.now(), decided)
        if self._shared:
            self._shared.done(section, self._parts.commands.people)

    def _requirement_decided(self, section: Section, check: Check, result: CheckResult) -> None:
        found = Text.join(filter(None, (verdict_text(result.verdict), finding(result))), Text(", ", "，"))
        text = Text("{text} [{found}]", "{text}［{found}］").format(text=check.text, found=found)
        with self._progress.sparing_the_undo():
            self._context.tell(Event(EventKind.REQUIREMENT, text, result.by, section, result=result))
        if self._shared:
            self._shared.note(check, result)
        if result.verdict not in PASSING:
            unasked = result.verdict is Verdict.NOT_RUN and not self._parts.people.attended
            unmet = (NobodyThere if unasked else SectionEnds)(
                Text("precondition not met: {text}", "前提条件不满足：{text}").format(text=text)
            )
            self._progress.interrupt(unmet)
            self._progress.end(unmet)  # corrected after the event: what was done on the strength of it is no pass
