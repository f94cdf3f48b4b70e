"""What `--json`, the JSON reports and the API show of checks, items and checklists."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from faoctl.results.cases import DeviationIds
from faoctl.results.checklists import Progress
from faoctl.results.checks import Carried, CaseVerdict, CheckResult, Verdict
from faoctl.results.items import Counts, ItemProgress, ItemState
from faoctl.spec.target import Value
from faoctl.text import Text

# The API was released with other keys than the command line for these. It writes aliases; the command line does not.
_IN_THE_API = {"delay_s": "delay", "earliest_s": "earliest", "latest_s": "latest"}
_API_KEYS = {"alias_generator": lambda name: _IN_THE_API.get(name, name)}


@dataclass(frozen=True)
class SampleView:
    """A reading. Its times are seconds from the action."""

    __pydantic_config__: ClassVar[Any] = _API_KEYS

    point: str
    earliest_s: float
    latest_s: float
    value: Value | None
    error: Text | None
    origin: str


@dataclass(frozen=True)
class ResultView:
    """What a check found."""

    __pydantic_config__: ClassVar[Any] = _API_KEYS

    verdict: Verdict
    observed: Value | None
    unit: str
    delay_s: tuple[float, float] | None
    source: str
    by: str
    reason: Text
    samples: Sequence[SampleView]
    with_step: bool  # one entry answered it together with the other rows of its step
    carried: Carried | None  # the earlier attempt that it was taken over from

    @classmethod
    def of(cls, result: CheckResult) -> ResultView:
        samples = [
            SampleView(str(s.target), s.earliest, s.latest, s.value, s.error or None, s.origin) for s in result.samples
        ]
        found = result.verdict, result.observed, result.unit, result.delay
        return cls(*found, result.source, result.by, result.reason, samples, result.with_step, result.carried)


@dataclass(frozen=True)
class CountsView:
    """Counts obligations, such as "train 0X001 is woken"."""

    owed: int
    passed: int
    failed: int
    incomplete: int
    not_started: int

    @classmethod
    def of(cls, counts: Counts) -> CountsView:
        return cls(*counts, counts.not_started)


@dataclass(frozen=True)
class ItemView(CountsView):
    """An item of a checklist."""

    __pydantic_config__: ClassVar[Any] = {"alias_generator": lambda name: name.removesuffix("_")}

    checklist: str
    item: str
    title: Text
    class_: str | None
    disciplines: Sequence[str]
    state: ItemState
    blockers: Sequence[Text]
    excuse: Text | None
    deviations: DeviationIds


@dataclass(frozen=True)
class ChecklistView(CountsView):
    """A checklist, without its items."""

    checklist: str
    verdict: CaseVerdict
    blocking: Sequence[str]
    open_defects: Sequence[str]  # the ids of those that hold it up as a whole


def item_view(checklist: str, each: ItemProgress) -> ItemView:
    return ItemView(
        **vars(CountsView.of(each.tally)),
        checklist=checklist,
        item=each.item.id,
        title=each.item.title,
        class_=each.item.class_ or None,
        disciplines=each.item.disciplines,
        state=each.state,
        blockers=each.blockers,
        excuse=each.excuse or None,
        deviations=each.deviations,
    )


def checklist_view(progress: Progress) -> ChecklistView:
    tally, blocking = progress.tally, [each.item.id for each in progress.blocking]
    defects = [each.id for each in progress.open_defects]
    return ChecklistView(*tally, tally.not_started, progress.checklist.id, progress.verdict, blocking, defects)
