"""Who holds which subjects, and which are blocked by an unpaid debt."""

from __future__ import annotations

import json
import logging
import threading
import time
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from sqlalchemy import Connection, bindparam, delete, insert, select, update

from faoctl.codec import dumps, loads
from faoctl.errors import InputError
from faoctl.record import tables
from faoctl.record.database import Database, RecordError
from faoctl.record.debts import OpenDebt, read_debts
from faoctl.record.facts import new_id
from faoctl.record.processes import Process, identify
from faoctl.results.entries import SheetIssued
from faoctl.results.wording import resources_text
from faoctl.spec.resources import WHOLE_LINE
from faoctl.text import Text

LEASE_TIME = 60.0  # seconds without a heartbeat after which a lease has expired
LEASE_LOST = Text("the lease expired, and another run took the subjects", "占用已过期，测试对象已被其他运行接管")
_NOT_RENEWED = Text("the lease cannot be renewed, and is about to expire", "占用无法续期，即将过期")

_leases = tables.leases.c
_EXPIRY = select(_leases.expires).where(_leases.id == bindparam("lease"))
_log = logging.getLogger(__name__)


class Blocked(InputError):
    """Another run holds the subjects, or they are owed an undo."""

    def __init__(self, reason: Text, *, by_debt: bool = False) -> None:
        super().__init__(reason)
        self.reason = reason
        self.by_debt = by_debt  # waiting will not help


@dataclass(frozen=True)
class Lease:
    """The hold of a run, or of a sheet that is out, on its subjects."""

    id: str  # of the attempt or the sheet, if it is for one
    resources: frozenset[str]
    tester: str
    purpose: str  # the scenario, or `recover`
    process: Process
    since: datetime
    alive: bool
    sheet: SheetIssued | None = None  # then it has no process, and does not expire

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "resources": sorted(self.resources),
            "tester": self.tester,
            "purpose": self.purpose,
            "host": self.process.host,
            "pid": self.process.pid,
            "since": self.since.isoformat(),
            "sheet": self.sheet is not None,
        }


def read_leases(database: Database, connection: Connection) -> list[Lease]:
    rows = connection.execute(select(tables.leases)).all()
    now = database.now(connection) if rows else 0.0
    leases = []
    for row in rows:
        if row.expires == tables.NEVER:
            leases.append(_sheet_lease(row.holder))
            continue
        holder = json.loads(row.holder)
        process = Process(*holder["process"])
        # On the holder's own machine, a wall clock that jumps ahead does not end the lease.
        in_time = row.expires > now or (process.here and 0 < row.expires_there - time.monotonic() <= LEASE_TIME)
        since, resources = datetime.fromisoformat(holder["since"]), frozenset(holder["resources"])
        alive = in_time and not process.gone
        leases.append(Lease(row.id, resources, holder["tester"], holder["purpose"], process, since, alive))
    return sorted(leases, key=lambda lease: (lease.since, lease.id))


@lru_cache(maxsize=64)
def _sheet_lease(holder: str) -> Lease:
    since, sheet = loads(tuple[datetime, SheetIssued], holder)
    return Lease(
        sheet.sheet, sheet.resources, sheet.tester, sheet.scenario, Process("", "", 0, 0, 0), since, True, sheet
    )


def sheet_debts(leases: Iterable[Lease]) -> list[OpenDebt]:
    """What the sheets that are out may owe. Their testers will pay these, as a live attempt pays its own."""
    found = []
    for lease in leases:
        sheet = lease.sheet
        for index, case in enumerate(sheet.cases if sheet else ()):
            about = lease.id, lease.purpose, case.subjects, case.kinds, frozenset(case.resources), lease.tester
            simulated = bool(sheet and sheet.simulated)
            found += [
                OpenDebt(f"{lease.id}.{index}-{n}", *about, simulated, False, lease.since, debt, running=True)
                for n, debt in enumerate(case.debts)
            ]
    return found


def refuse_if_taken(
    database: Database,
    connection: Connection,
    resources: Collection[str],
    *,
    despite_debts: bool = False,
    own: Collection[str] = (),
) -> list[Lease]:
    """Raise Blocked unless the resources are free, but for `own` leases. Returns the dead leases on them."""
    leases = [lease for lease in read_leases(database, connection) if lease.id not in own]
    for lease in leases:
        if lease.alive and (shared := _shared(resources, lease.resources)):
            raise Blocked(_held(lease, shared))
    for debt in () if despite_debts else read_debts(connection, {lease.id for lease in leases if lease.alive}):
        if shared := _shared(resources, debt.resources):
            raise Blocked(_owed(debt, shared), by_debt=True)
    return [
        lease for lease in leases if not lease.alive and (lease.process.gone or _shared(resources, lease.resources))
    ]


class Hold:
    """A lease on all of the resources or none, kept alive by a heartbeat while the block lasts."""

    def __init__(
        self,
        database: Database,
        resources: Collection[str],
        tester: str,
        purpose: str,
        *,
        despite_debts: bool = False,
        on_loss: Callable[[Text], object] = lambda why: None,
    ) -> None:
        """The heartbeat calls `on_loss` when the lease is gone, or early enough for an undo when it is going."""
        self.id = new_id()
        self._lost, self._on_loss = False, on_loss
        self._renewed = time.monotonic(), time.time()
        self._database, self._resources, self._despite_debts = database, resources, despite_debts
        since = datetime.now(UTC).astimezone().isoformat(timespec="seconds")
        self._holder = dumps(
            {
                "resources": sorted(resources),
                "tester": tester,
                "purpose": purpose,
                "process": identify(),
                "since": since,
            }
        )
        self._over = threading.Event()

    def __enter__(self) -> Hold:
        self._database.persisting(lambda: self._take(self._despite_debts))
        threading.Thread(target=self._beat, name="faoctl-heartbeat", daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._over.set()
        try:
            self._database.persisting(self._release)
        except RecordError:
            _log.debug("a lease was left to expire", exc_info=True)

    def confirm(self) -> bool:
        """Whether the lease is still ours, with time enough left to send a command under it."""
        return not self._lost and self._database.persisting(lambda: self._ample() or self._renew())

    def unbroken(self, connection: Connection) -> bool:
        """Whether nobody else has had the resources. In a turn at writing, that holds until the commit."""
        self._lost |= connection.scalar(_EXPIRY, {"lease": self.id}) is None
        return not self._lost

    def reclaim(self) -> None:
        """For an undo: take the resources back if they were lost. Raises Blocked while another run has them."""
        if self._lost or self._age() > LEASE_TIME * 0.9:
            self._renew()
        if self._lost:
            self._take(despite_debts=True)

    def _age(self) -> float:
        """By both clocks, since the monotonic one may stand still while a laptop sleeps."""
        return max(time.monotonic() - self._renewed[0], time.time() - self._renewed[1])

    def _take(self, despite_debts: bool) -> None:
        with self._database.writing() as turn:
            connection = turn.connection
            dead = refuse_if_taken(
                self._database, connection, self._resources, despite_debts=despite_debts, own=[self.id]
            )
            connection.execute(delete(tables.leases).where(_leases.id.in_([self.id, *(lease.id for lease in dead)])))
            connection.execute(insert(tables.leases), {"id": self.id, "holder": self._holder, **self._term(connection)})

    def _ample(self) -> bool:
        with self._database.reading() as connection:
            expires = connection.scalar(_EXPIRY, {"lease": self.id})
            return expires is not None and bool(expires - self._database.now(connection) > LEASE_TIME / 2)

    def _renew(self) -> bool:
        """Whoever takes over a lease deletes it, so one that is still there was never anyone else's."""
        now = time.monotonic(), time.time()
        with self._database.writing() as turn:
            turn.changed = False
            renewal = update(tables.leases).where(_leases.id == self.id)
            self._lost |= not turn.connection.execute(renewal, self._term(turn.connection)).rowcount
        self._renewed = now
        return not self._lost

    def _release(self) -> None:
        with self._database.writing() as turn:
            turn.connection.execute(delete(tables.leases).where(_leases.id == self.id))

    def _term(self, connection: Connection) -> dict[str, float]:
        return {"expires": self._database.now(connection) + LEASE_TIME, "expires_there": time.monotonic() + LEASE_TIME}

    def _beat(self) -> None:
        missed = 0
        while not self._over.wait(LEASE_TIME / 6):
            try:
                if not self._renew() and not self._over.is_set():
                    self._on_loss(LEASE_LOST)
                missed = 0
            except RecordError:
                _log.debug("a heartbeat was missed", exc_info=True)
                missed += 1
                if missed > 1 and self._age() > LEASE_TIME / 2:
                    self._on_loss(_NOT_RENEWED)


def _shared(wanted: Collection[str], held: Collection[str]) -> Text:
    if wanted and WHOLE_LINE in held:
        return Text("the whole line", "全线")
    return resources_text(held if WHOLE_LINE in wanted else set(wanted).intersection(held))


def _held(lease: Lease, shared: Text) -> Text:
    if lease.sheet:
        return Text(
            "{shared} is held by {tester}, who has had a sheet of {purpose} since {since:%Y-%m-%d %H:%M}. Wait until "
            "it is handed in. If it is lost, a supervisor calls it back on the pages or with "
            "'faoctl sheet call-back {id}'",
            "{shared} 正由 {tester} 占用：其于 {since:%Y-%m-%d %H:%M} 领取了 {purpose} 的测试单。请等待交回；"
            "若已丢失，由负责人在网页上或用“faoctl sheet call-back {id}”收回",
        ).format(shared=shared, tester=lease.tester, purpose=lease.purpose, since=lease.since, id=lease.id[:8])
    return Text(
        "{shared} is held by {tester} for {purpose} (process {pid} on {host}, since {since:%Y-%m-%d %H:%M}). Wait, or "
        "stop that run; if it has died, 'faoctl recover' frees it within {seconds:g} s",
        "{shared} 正由 {tester} 占用，用于 {purpose}（{host} 上的进程 {pid}，自 {since:%Y-%m-%d %H:%M} 起）。"
        "请等待或停止该运行；若其已崩溃，至多 {seconds:g} 秒后可用“faoctl recover”释放",
    ).format(
        shared=shared,
        tester=lease.tester or "-",
        purpose=lease.purpose,
        pid=lease.process.pid,
        host=lease.process.host,
        since=lease.since,
        seconds=LEASE_TIME,
    )


def _owed(debt: OpenDebt, shared: Text) -> Text:
    return Text(
        "{shared} is blocked by an unpaid debt: '{what}', left by {tester} in {scenario} at {at:%Y-%m-%d %H:%M}. "
        "Pay it with 'faoctl recover'; if it is done already: faoctl recover --clear --tester NAME --reason TEXT",
        "{shared} 因有操作待恢复而被锁定：“{what}”，由 {tester} 于 {at:%Y-%m-%d %H:%M} 在 {scenario} 中遗留。"
        "请运行“faoctl recover”；若已用其他方式恢复：faoctl recover --clear --tester 姓名 --reason 理由",
    ).format(shared=shared, what=debt.debt.text, tester=debt.tester or "-", scenario=debt.scenario, at=debt.at)
