"""What a run has found so far, and whether it may go on."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext

from faoctl.engine.context import NobodyThere, RunContext, RunEnds, SectionEnds
from faoctl.results.checks import CheckResult, Ending, Verdict
from faoctl.spec.model import Check
from faoctl.text import EMPTY, Text

NOT_UNDONE = Text("something could not be undone", "有操作未能恢复")
_log = logging.getLogger(__name__)


class Progress:
    """The results of one run, and how it has ended if it has."""

    def __init__(self, context: RunContext) -> None:
        self._context = context
        self.results: dict[str, CheckResult] = {}
        self.ending, self.reason = Ending.FINISHED, EMPTY
        self.needs_person = False
        self.over = False  # no further section may start
        self.testing = False  # false during undo and review, which no answer may interrupt
        self.put_off: SectionEnds | None = None  # what an answer would have ended, had it not come during an undo

    def commit(self, decided: Sequence[tuple[Check, CheckResult]], *, show: bool = True) -> None:
        if decided:
            self._context.commit(decided, show=show)
            self.results |= {check.id: result for check, result in decided}

    def mark_rest(self, checks: Iterable[Check], verdict: Verdict, reason: Text) -> None:
        rest = (check for check in checks if check.id not in self.results)
        show = verdict is not Verdict.NOT_RUN  # one warning has said why the rest is not run
        self.commit([(check, CheckResult(check.id, verdict, reason=reason)) for check in rest], show=show)

    def end(self, end: SectionEnds) -> None:
        if not self.over:
            self.ending, self.reason = end.ending if isinstance(end, RunEnds) else Ending.CUT_SHORT, end.reason
            self.over, self.needs_person = isinstance(end, RunEnds), isinstance(end, NobodyThere)
            self._context.warn(end.reason)

    def interrupt(self, end: SectionEnds) -> None:
        """Raises it, unless an undo or the review is under way."""
        if self.testing:
            raise end
        if not isinstance(self.put_off, RunEnds):
            self.put_off = end

    def sparing_the_undo(self) -> AbstractContextManager[None]:
        """A late reason or correction that cannot be recorded fails the run, but not the undo that is being asked."""
        return nullcontext() if self.testing else self.ending_on_error()

    @contextmanager
    def ending_on_error(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            _log.debug("the run failed", exc_info=True)
            why = f"{type(error).__name__}: {str(error).partition(chr(10))[0]}"
            if self.ending is not Ending.FAILED:
                self.over = False
                self.end(RunEnds(Text("the run failed: {why}", "运行出错：{why}").format(why=why), Ending.FAILED))
