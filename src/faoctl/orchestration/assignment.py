"""What a worker checks before it touches the railway for a campaign."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from faoctl.errors import InputError
from faoctl.orchestration.resume import refuse_if_overtaken
from faoctl.record import Record
from faoctl.results.sites import same_line
from faoctl.running.attempts import Order
from faoctl.spec.snapshot import scenario_digest
from faoctl.text import Lang, Text


@dataclass(frozen=True)
class Assignment:
    """What a campaign hands to a worker beside the order."""

    lease: str  # on no subject; it shows that the campaign is alive, and that its record is ours
    lang: Lang
    seen: Sequence[str] = ()  # the case's last attempts
    version: str = ""  # of the scenario, with its limits
    pages: bool = False  # people answer on the web pages
    site: Sequence[str] = ()  # the campaign's kind of site, and its line's name in both languages

    def check(self, record: Record, order: Order | None = None) -> None:
        """Without this, a flow run left in the queue could move a train hours after its campaign died."""
        if all(lease.id != self.lease for lease in record.leases()):
            message = Text(
                "its campaign has ended, or the worker uses another record; give both the same FAOCTL_RECORD_URL",
                "所属批量测试已结束，或工作节点使用了另一个记录库；两者的 FAOCTL_RECORD_URL 须相同",
            )
            raise InputError(message)
        if order is None:
            return
        site = record.project.site
        if self.site and not (self.site[0] == site.kind and same_line(Text(*self.site[1:]), site.name)):
            message = Text(
                "the worker's site.yaml has another 'name' or 'kind' than the campaign's",
                "工作节点的 site.yaml 与批量测试的“name”或“kind”不一致，其结果将不被计入",
            )
            raise InputError(message)
        if scenario_digest(record.project.scenario(order.scenario)) != self.version:
            message = Text(
                "the worker's copy of {id}, or of its limits, differs from the campaign's",
                "工作节点上的 {id} 或其限值与批量测试所用的不一致",
            )
            raise InputError(message.format(id=order.scenario))
        refuse_if_overtaken(record, order, self.seen)
