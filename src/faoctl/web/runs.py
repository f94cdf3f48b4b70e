"""The runs that are started from the pages: each in a thread of this process, and as a Prefect flow if it can be."""

from __future__ import annotations

import logging
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from faoctl.drivers import check_wiring
from faoctl.engine.clock import elapsed
from faoctl.engine.shared_setup import SharedSetup
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.record import Blocked, Record
from faoctl.results.wording import case_name
from faoctl.running.attempts import AttemptReport, Order, check_order, run_attempt
from faoctl.running.pages import Pages
from faoctl.running.recovery import recover
from faoctl.running.rounds import run_round
from faoctl.spec.model import Scenario
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.orchestration.session import Session

Say = Callable[[Text], None]

_START_LIMIT = 25.0  # seconds; later than that, whoever pressed the button no longer expects a train to move
_TOO_SLOW = Text(
    "Prefect is still starting, so nothing was begun. Try again.", "Prefect 仍在启动，测试未开始。请重试。"
)
_CLOSING = Text("faoctl serve was stopped", "faoctl serve 已停止")
_log = logging.getLogger(__name__)


class Runs:
    """The runs that were started from the pages."""

    def __init__(self, say: Say, lang: Lang) -> None:
        self._say = say
        self._lang: Lang = lang
        self._lock = threading.Lock()
        self._under_way: dict[str, Stop] = {}
        self._closing = False
        self._session: Session | None = None
        self._settled, self._closed = threading.Event(), threading.Event()
        self._settled.set()
        self._keeper: threading.Thread | None = None

    def keep_prefect(self, root: Path, port: int) -> None:
        """In the background. If it cannot be had, cases are run and recorded without it."""
        self._settled.clear()
        self._keeper = threading.Thread(target=self._keep, args=(root, port), name="faoctl-prefect", daemon=True)
        self._keeper.start()

    def start(self, record: Record, order: Order, round_of: Sequence[Scenario] = ()) -> str:
        """Returns the id of the first attempt once it has begun, or raises why it has not."""
        deadline = elapsed() + _START_LIMIT
        check_wiring(record.project)
        check_order(record.project, record, order)

        def work(stop: Stop, begun: Callable[[str], object]) -> None:
            first = True

            def last_check() -> None:
                if stop.requested or (first and elapsed() > deadline):
                    raise Blocked(stop.reason or _TOO_SLOW)

            def run_one(one: Order, shared: SharedSetup | None = None) -> AttemptReport:
                nonlocal first
                run = partial(run_attempt, record.project)
                if self._session:
                    from faoctl.orchestration.flows import run_order

                    run = partial(run_order, self._session, lang=self._lang)
                report = run(
                    record,
                    one,
                    operator=Pages(record),
                    display=None,
                    stop=stop,
                    on_begin=begun if first else None,
                    last_check=last_check,
                    shared=shared,
                )
                first = False
                return report

            while not self._settled.wait(0.1):
                last_check()
            if round_of:
                list(run_round(round_of, order, run_one))
            else:
                run_one(order)

        return self._launch(case_name(order.scenario, order.subjects), work)

    def undo(self, record: Record, debt_ids: Sequence[str], tester: str) -> str:
        """Returns the lease under which people are being asked, or nothing if all is undone already."""

        def work(stop: Stop, begun: Callable[[str], object]) -> None:
            people = Pages(record, on_first_prompt=begun)
            done = recover(
                record.project, record, operator=people, display=None, stop=stop, tester=tester, debt_ids=debt_ids
            )
            if done.still_open:
                left = Text("not undone: {what}", "待恢复：{what}")
                raise Blocked(Text.join([*done.problems, *(left.format(what=d.debt.text) for d in done.still_open)]))

        return self._launch(" ".join(debt_ids), work)

    @property
    def busy(self) -> bool:
        return bool(self._under_way)

    def stop(self, requests: int) -> None:
        """Start no more, and pass on to each run as many requests to stop as this process has had."""
        with self._lock:
            self._closing = True
            for stop in self._under_way.values():
                while stop.requests < requests:
                    stop.request(_CLOSING)

    def close(self) -> None:
        self._closed.set()
        if self._keeper and self._settled.is_set():  # a server that is still starting ends with this process
            self._keeper.join()

    def _launch(self, name: str, work: Callable[[Stop, Callable[[str], object]], None]) -> str:
        begun: Future[str] = Future()
        stop = Stop()

        def run() -> None:
            try:
                work(stop, begun.set_result)
                if not begun.done():
                    begun.set_result("")
            except BaseException as error:
                if not begun.done():
                    begun.set_exception(error)
                elif not isinstance(error, InputError):
                    _log.exception("%s failed", name)
            finally:
                with self._lock:
                    del self._under_way[name]

        with self._lock:
            if self._closing or name in self._under_way:
                raise Blocked(_CLOSING if self._closing else Text("That is under way already.", "该操作已在进行中。"))
            self._under_way[name] = stop
            threading.Thread(target=run, name=name).start()
        return begun.result()

    def _keep(self, root: Path, port: int) -> None:
        from faoctl.orchestration.connection import connect

        try:
            with connect(root, self._say, lasting=True, port=port) as self._session:
                self._settled.set()
                self._say(Text("Prefect is at {url}", "Prefect 地址：{url}").format(url=self._session.url))
                self._closed.wait()
        except InputError as error:
            message = Text("Cases will be run without Prefect: {why}", "测试将不经 Prefect 执行：{why}")
            self._say(message.format(why=error.problems[0].message))
        finally:
            self._session = None
            self._settled.set()
