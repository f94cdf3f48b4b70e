"""How some obligations stand for one discipline alone, such as the doors of a train for the vehicle's engineer."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence

from faoctl.results.cases import CaseState
from faoctl.results.checks import Verdict
from faoctl.results.items import Counts, Met, Standing
from faoctl.spec.model import Scenario

Verdicts = Callable[[CaseState, Iterable[tuple[str, str]]], list[Verdict]]  # those that stand, by section and check


def discipline_counts(
    met: Met,
    obligations: Sequence[Sequence[CaseState]],
    scenarios: Mapping[str, Scenario],
    verdicts: Verdicts,
    discipline: str,
) -> Counts:
    """Each obligation comes with the cases that meet it. Another discipline's NOK does not count against this one."""
    checks = {
        name: [
            (part.id, check.id) for part in scenario.sections for check in part.checks if check.discipline == discipline
        ]
        for name, scenario in scenarios.items()
    }

    def passes(case: CaseState) -> bool:
        seen = set(verdicts(case, checks[case.scenario]))
        if met.standing([case]) is Standing.PASSED:
            return Verdict.OK in seen  # a case can pass with no check of this discipline, or with all of them NA
        holds = met.counts(case) and not (case.retest_due or case.open_debts or any(d.blocks for d in case.deviations))
        return holds and seen == {Verdict.OK}

    passed = failed = 0
    for cases in obligations:
        if any(check in case.noks for case in cases for _, check in checks[case.scenario]):
            failed += 1
        else:
            passed += any(map(passes, cases))
    return Counts(len(obligations), passed, failed, sum(map(bool, obligations)) - passed - failed)
