"""Flow runs that report our work to Prefect and have no hold on it.

The flow function runs in a thread of its own, lends its context to the caller and waits for the final state. The work
runs in the caller's thread, once, whether the server answers, hangs or dies, and Prefect's signal handlers, which only
a main thread can install, never come between a case and its undo.
"""

from __future__ import annotations

import logging
import queue
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import Context, ContextVar, copy_context
from typing import Any, Self, TypeVar, cast
from uuid import UUID, uuid4

import httpx
from prefect import Flow, get_client, task
from prefect.client.schemas import FlowRun, State, StateType
from prefect.client.schemas.actions import FlowRunCreate
from prefect.client.schemas.filters import (
    FlowRunFilter,
    FlowRunFilterId,
    FlowRunFilterState,
    FlowRunFilterStateType,
)
from prefect.context import FlowRunContext
from prefect.events.clients import PrefectEventsClient
from prefect.events.worker import EventsWorker
from prefect.flow_engine import run_flow
from prefect.settings import PREFECT_CLIENT_MAX_RETRIES, get_current_settings, temporary_settings
from prefect.states import Cancelled, Crashed, Pending, to_state_create

from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.log import logged
from faoctl.orchestration.server import Address
from faoctl.record.processes import Process, identify
from faoctl.text import Text

T = TypeVar("T")

_LOOK_EVERY = 1.0
_PATIENCE = 20.0  # seconds after which a silent server counts as lost
_START_LIMIT = 90.0
_HALTED = (StateType.CANCELLING, StateType.CANCELLED, StateType.PAUSED)
_UNDER_WAY = (StateType.PENDING, StateType.RUNNING, StateType.CANCELLING)
CANCELLED_THERE = Text("cancelled in Prefect", "已在 Prefect 中取消")
_log = logging.getLogger(__name__)
_current: ContextVar[Run] = ContextVar("run")


class Run:
    """One flow run, as the work sees it."""

    def __init__(self, name: str, stop: Stop) -> None:
        self.name, self.stop = name, stop
        self.id: UUID | None = None  # none if Prefect could not be told
        self.cancelled = False  # from Prefect's side
        self.report: Callable[[], State[Any]] = lambda: Crashed(message="The work ended with an error.")
        self._context = Context()
        self._settled = threading.Event()  # the flow function has begun, or never will
        self._over = threading.Event()

    def inside(self, work: Callable[[], T]) -> T:
        """Tasks and flows that the work calls belong to this flow run."""
        return self._context.copy().run(work)

    def _stand_by(self) -> State[Any]:
        context = FlowRunContext.get()
        assert context and context.flow_run
        self._context, self.id = copy_context(), context.flow_run.id
        self._settled.set()
        self._over.wait()
        if self.stop.requested and not self.cancelled:  # a worker's signal can come before we have seen its cause
            self.cancelled = cast("FlowRun", context.client.read_flow_run(self.id)).state_type in _HALTED
        state = self.report()
        return Cancelled(message=state.message) if self.cancelled else state


def stand_by() -> State[Any]:
    """The body of each of our flows."""
    return _current.get()._stand_by()


@task(name="case")
def _child() -> None:
    """Never run: Prefect links a child flow run to its parent by a task run."""


class Session:
    """This process's dealings with one server. Get it from `connection.connect`."""

    def __init__(self, say: Callable[[Text], None], address: Address | None, private: bool) -> None:
        self.say = say
        self.address = address  # of the project's own server; none with PREFECT_API_URL
        self.private = private  # the server is this process's alone, and has no pages
        self.url = str(get_current_settings().api.url)
        self.client = get_client(sync_client=True, httpx_settings={"timeout": _PATIENCE})
        self.reachable = True
        self._runs: dict[Run, threading.Thread] = {}
        self._flow_ids: dict[str, UUID] = {}
        self._closed = threading.Event()

    def __enter__(self) -> Self:
        self.client.__enter__()
        self._greet()
        # By default each event is tried for seconds, which would keep us from exiting after the server has died.
        EventsWorker.set_client_override(PrefectEventsClient, reconnection_attempts=1)
        threading.Thread(target=self._watch, name="prefect-watch", daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.wait_for_reports()
        senders = list(EventsWorker._instances.values())  # type: ignore[misc]
        deadline = time.monotonic() + _START_LIMIT
        while self.reachable and time.monotonic() < deadline and any(sender._queue.qsize() for sender in senders):
            time.sleep(0.02)
        for sender in senders:
            with suppress(queue.Empty):
                while sender._queue.get_nowait():  # what is left has nowhere to go, and Prefect would wait for it
                    sender._queue.task_done()
        EventsWorker.drain_all(timeout=_PATIENCE if self.reachable else 0)
        self._closed.set()

    @contextmanager
    def flow_run(
        self, flow: Flow[..., Any], name: str, parameters: Mapping[str, Any], stop: Stop, given: FlowRun | None = None
    ) -> Iterator[Run]:
        """A run of the flow, or the `given` one, that lasts as long as the block. Cancelling it requests the stop."""
        run = Run(name, stop)
        if self.reachable:
            arguments = (self._drive, run, flow, {**parameters, "process": list(identify())}, given)
            thread = threading.Thread(target=copy_context().run, args=arguments, name="prefect-flow", daemon=True)
            self._runs[run] = thread
            thread.start()
        try:
            deadline = time.monotonic() + _START_LIMIT
            while self.reachable and not run._settled.wait(0.05) and not stop.requested:
                if time.monotonic() > deadline:
                    self._lose()
            yield run
        finally:
            run._over.set()

    def wait_for_reports(self) -> None:
        """Until the flow runs whose work is over have their final states, or the server is lost."""
        deadline = time.monotonic() + _START_LIMIT
        for run, thread in self._runs.copy().items():
            while run._over.is_set() and thread.is_alive() and self.reachable and time.monotonic() < deadline:
                thread.join(0.05)

    def _drive(self, run: Run, flow: Flow[..., Any], parameters: dict[str, Any], given: FlowRun | None) -> None:
        _current.set(run)
        try:
            if given and given.name != run.name:
                self.client.set_flow_run_name(given.id, run.name)
            flow_run = given or self._create(flow, run.name, parameters)
            run_flow(flow, flow_run=flow_run, parameters=parameters, return_type="state")
        except BaseException:  # Prefect's Abort and Pause are no Exceptions
            _log.warning("The flow run %r was not fully reported", run.name, exc_info=True)
        finally:
            run._settled.set()
            self._runs.pop(run, None)

    def _create(self, flow: Flow[..., Any], name: str, parameters: dict[str, Any]) -> FlowRun:
        """Calling the flow would do the same in three more requests, and it is requests that a campaign waits for."""
        if flow.name not in self._flow_ids:
            self._flow_ids[flow.name] = self.client.create_flow(flow)
        parent, link = FlowRunContext.get(), None
        if parent and parent.flow_run:
            link = self.client.create_task_run(_child, parent.flow_run.id, str(uuid4()), name=name).id
        wanted = FlowRunCreate(
            flow_id=self._flow_ids[flow.name],
            name=name,
            parameters=parameters,
            parent_task_run_id=link,
            state=to_state_create(Pending()),
        )
        reply = self.client.request("POST", "/flow_runs/", json=wanted.model_dump(mode="json", exclude_unset=True))
        return FlowRun.model_validate(reply.json())

    def _greet(self) -> None:
        try:
            with temporary_settings({PREFECT_CLIENT_MAX_RETRIES: 0}):
                running = self.client.read_flow_runs(flow_run_filter=FlowRunFilter(state=_in(*_UNDER_WAY)))
        except Exception as error:
            status = error.response.status_code if isinstance(error, httpx.HTTPStatusError) else 0
            if status in (401, 403):
                why = Text("it refuses us; check PREFECT_API_AUTH_STRING", "访问被拒绝；请检查 PREFECT_API_AUTH_STRING")
            elif isinstance(error, httpx.TransportError):
                why = Text("it does not answer ({e})", "没有应答（{e}）").format(e=str(error) or type(error).__name__)
            else:
                why = Text(
                    "that is not Prefect's API, which ends in /api", "该地址不是 Prefect 的 API（应以 /api 结尾）"
                )
            message = Text("cannot use the Prefect server at {url}: {why}", "无法使用 {url} 上的 Prefect 服务：{why}")
            hint = Text(
                "without PREFECT_API_URL, faoctl starts its own", "不设置 PREFECT_API_URL 时，faoctl 会自行启动服务"
            )
            message = message.format(url=self.url, why=why)
            raise InputError(message if self.address else Text.join((message, hint))) from None
        for flow_run in running:  # Prefect would show them as running for ever
            with logged("a dead flow run was not marked as crashed"):
                if Process(*flow_run.parameters["process"]).gone:
                    self.client.set_flow_run_state(flow_run.id, Crashed(message="Its process has died."), force=True)

    def _watch(self) -> None:
        """Prefect's cancellation hooks can be skipped, so look for ourselves; this also shows that the server is up."""
        with temporary_settings({PREFECT_CLIENT_MAX_RETRIES: 0}):
            while not self._closed.wait(_LOOK_EVERY):
                if self.reachable and not self._runs:
                    continue
                try:
                    self._stop_the_cancelled()
                except httpx.HTTPStatusError:
                    _log.warning("The server is busy", exc_info=True)
                except Exception:
                    _log.debug("The server does not answer", exc_info=True)
                    self._lose()
                else:
                    self.reachable = True

    def _stop_the_cancelled(self) -> None:
        runs = {run.id: run for run in self._runs.copy() if run.id and not run.cancelled}
        halted = FlowRunFilter(id=FlowRunFilterId(any_=list(runs)), state=_in(*_HALTED))
        for flow_run in self.client.read_flow_runs(flow_run_filter=halted):
            if run := runs.get(flow_run.id):
                run.cancelled = True
                if not run.stop.requested:  # a second request would give up on a person's undo
                    run.stop.request(CANCELLED_THERE)

    def _lose(self) -> None:
        was_reachable, self.reachable = self.reachable, False
        if was_reachable and not self._closed.is_set():
            with suppress(OSError):
                self.say(
                    Text(
                        "The Prefect server does not answer. Testing goes on, and the record is kept as usual.",
                        "Prefect 服务没有应答。测试继续进行，记录照常保存。",
                    )
                )


def _in(*types: StateType) -> FlowRunFilterState:
    return FlowRunFilterState(type=FlowRunFilterStateType(any_=list(types)))
