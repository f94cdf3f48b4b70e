"""Runs a campaign's cases on this machine, each in a thread, as child flow runs."""

from __future__ import annotations

import logging
import threading
from collections.abc import Sequence
from contextlib import suppress
from contextvars import copy_context
from queue import Empty, SimpleQueue

from faoctl.errors import InputError
from faoctl.orchestration.campaign import Campaign
from faoctl.orchestration.flows import run_order
from faoctl.orchestration.interfaces import CaseEnd, RunState, operator_for, pay_for
from faoctl.orchestration.resume import refuse_if_overtaken
from faoctl.orchestration.session import Session
from faoctl.planning import PlannedCase
from faoctl.record import Blocked, OpenDebt
from faoctl.running.attempts import Order
from faoctl.text import Lang, Text

_log = logging.getLogger(__name__)


class LocalRunner:
    """Runs a campaign's cases in this process."""

    def __init__(self, session: Session, campaign: Campaign, lang: Lang) -> None:
        self._session, self._campaign, self._lang = session, campaign, lang
        self._threads: dict[str, threading.Thread] = {}
        self._ends: SimpleQueue[CaseEnd] = SimpleQueue()

    @property
    def busy(self) -> bool:
        return bool(self._threads)

    def start(self, case: PlannedCase, order: Order, seen: Sequence[str]) -> None:
        thread = threading.Thread(target=copy_context().run, args=(self._work, case, order, seen), name=case.key)
        thread.start()
        self._threads[case.key] = thread

    def pay(self, debts: Sequence[OpenDebt], area: str) -> None:
        campaign, ids = self._campaign, [debt.id for debt in debts]
        name, tester, pages = debts[0].scenario, campaign.request.tester, campaign.request.pages
        for problem in pay_for(campaign.record, ids, name, tester, campaign.audience, campaign.stop, pages):
            campaign.audience.say(problem)

    def news(self, time_left: float | None) -> Sequence[CaseEnd]:
        ends = []
        with suppress(Empty):
            ends.append(self._ends.get(timeout=0.5))
            while True:
                ends.append(self._ends.get_nowait())
        for end in ends:
            self._threads.pop(end.case.key).join()
        return ends

    def close(self) -> None:
        for thread in self._threads.values():
            while thread.is_alive():
                thread.join(0.2)  # on Windows, a wait without a limit would keep signals out

    def _work(self, case: PlannedCase, order: Order, seen: Sequence[str]) -> None:
        end = CaseEnd(case, RunState.NOT_RUN)
        try:
            end = self._run(case, order, seen)
        except Blocked as error:
            end = CaseEnd(case, RunState.NOT_RUN if error.by_debt else RunState.PUT_OFF, reason=error.reason)
        except InputError as error:
            end = CaseEnd(case, RunState.NOT_RUN, reason=Text.join(problem.message for problem in error.problems))
        except Exception as error:  # one case's trouble must not end the others
            _log.exception("%s failed", case.key)
            end = CaseEnd(case, RunState.NOT_RUN, reason=Text.of(f"{type(error).__name__}: {error}"))
        finally:
            self._ends.put(end)

    def _run(self, case: PlannedCase, order: Order, seen: Sequence[str]) -> CaseEnd:
        campaign = self._campaign

        def last_check() -> None:
            if campaign.stop.requested:
                raise Blocked(campaign.stop.reason)
            refuse_if_overtaken(campaign.record, order, seen)

        report = run_order(
            self._session,
            campaign.record,
            order,
            operator=operator_for(campaign.record, campaign.audience, case.key, campaign.request.pages),
            display=campaign.audience.display(case.key),
            stop=campaign.stop,
            lang=self._lang,
            last_check=last_check,
        )
        return CaseEnd(case, RunState.RUN, report.outcome.verdict, report.id, report.outcome.reason, report.counts)
