"""What a campaign was asked to do, and the plan that follows from it."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta

from faoctl import planning
from faoctl.errors import InputError
from faoctl.record import Record
from faoctl.record.attachments import documents
from faoctl.spec.project import Project
from faoctl.text import Text, narrow


@dataclass(frozen=True)
class Request:
    """In plain values, since it is also a flow's parameter."""

    flow: str
    items: Sequence[str] = ()
    on: Mapping[str, str] = field(default_factory=dict)
    failed: bool = False
    cycles: int | None = None
    again: bool = False  # repeat what has finished without passing; in a flow with cycles, begin a new round
    tester: str = ""
    permit: str = ""
    teams: int | None = None
    parallel: int | None = None
    shift: float | None = None  # seconds
    until: str = ""  # a time of day on the clock of the machine that leads the campaign
    pools: Sequence[str] = ()  # none: here
    pages: bool = False  # people answer on the web pages
    by_step: bool = False

    def seconds_left(self) -> float | None:
        limits = (self.shift, seconds_until(self.until, datetime.now().astimezone()) if self.until else None)
        return min((limit for limit in limits if limit is not None), default=None)

    def plan(self, project: Project, record: Record | None) -> planning.Plan:
        """Without a record, as if nothing had been run."""
        filters = planning.Filters(self.items, self.on, self.failed, self.cycles, self.seconds_left())
        flow = planning.load_flow(project, self.flow)
        if record is None:
            return planning.plan(project, flow, (), filters)
        return planning.plan(project, flow, record.case_states(), filters, documents(record))


def time_of_day(typed: str) -> time:
    found = re.fullmatch(r"([01]?[0-9]|2[0-3]):([0-5][0-9])", narrow(typed))
    if not found:
        raise InputError(Text("--until takes a time of day, such as 04:30", "--until 的格式为时刻，例如 04:30"))
    return time(int(found[1]), int(found[2]))


def seconds_until(typed: str, now: datetime) -> float:
    """To the next time that the clock shows `HH:MM`. One that has only just passed is a slip, not tomorrow's."""
    ahead = (datetime.combine(now.date(), time_of_day(typed), now.tzinfo) - now) % timedelta(days=1)
    if not timedelta(0) < ahead <= timedelta(hours=16):
        message = Text(
            "{time} has passed; --until reaches 16 hours ahead, --shift any length",
            "{time} 已过；--until 最多指向 16 小时之后，更长的时段请用 --shift",
        )
        raise InputError(message.format(time=typed))
    return ahead.total_seconds()
