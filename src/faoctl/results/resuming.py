"""Which OKs a resumed attempt takes over, so that a test goes on at the block where it stopped."""

from __future__ import annotations

from collections.abc import Sequence

from faoctl.results.attempts import AttemptSummary
from faoctl.results.cases import CaseState
from faoctl.results.checks import PASSING, Verdict
from faoctl.results.entries import Heading
from faoctl.results.history import as_tested
from faoctl.spec.model import Check, Scenario, Section


def sections_to_resume(state: CaseState | None) -> tuple[str, ...]:
    """Empty if there is nothing to go on from: the case is new, or done, or due for a retest."""
    return () if state is None or state.done or state.retest_due else state.sections_owed


def blocks_passed(
    case: Scenario, heading: Heading, state: CaseState | None, earlier: Sequence[AttemptSummary]
) -> dict[str, str]:
    """By check, the attempt whose OK stands. `earlier` are the attempts of the case on this site, oldest first."""
    found: dict[str, str] = {}
    owed, newest_first = sections_to_resume(state), as_tested(earlier)[::-1]
    for section in (each for each in case.sections if each.id in owed and each.id in heading.sections):
        blocks: dict[int, list[Check]] = {}
        for step in section.steps:
            blocks.setdefault(step.block, []).extend(step.checks)
        for block, checks in blocks.items():
            last = next((each for each in newest_first if _judged(each, section.id, checks)), None)
            # An indicator counts trials, and would count this one twice.
            free = state and not any(check.indicator or check.id in state.noks for check in checks)
            if last and free and _alike(last, heading) and _passed(last, section, block, checks):
                found |= {check.id: last.id for check in checks}
    return found


def _judged(attempt: AttemptSummary, section: str, checks: Sequence[Check]) -> bool:
    """By that attempt itself, and not taken over from another."""
    verdicts = attempt.findings.verdicts.get(section, {})
    own = (check for check in checks if check.id not in attempt.findings.carried)
    return any(verdicts.get(check.id, Verdict.NOT_RUN) is not Verdict.NOT_RUN for check in own)


def _alike(attempt: AttemptSummary, heading: Heading) -> bool:
    """The same scenario on the same software. A log proves its subject once, so nothing is taken from one."""
    return (attempt.heading.version, attempt.baseline) == (heading.version, heading.baseline) and not attempt.logs


def _passed(attempt: AttemptSummary, section: Section, block: int, checks: Sequence[Check]) -> bool:
    findings = attempt.findings
    verdicts = findings.verdicts[section.id]
    all_ok = all(verdicts.get(check.id) is Verdict.OK for check in checks)
    # A precondition that was denied or waived belongs to that attempt, and would not come along.
    in_doubt = section.id in findings.denied or any(
        na.section == section.id and na.check not in verdicts for na in findings.nas
    )
    rests_on = (check for step in section.steps if not step.block and step.number < block for check in step.checks)
    founded = all(_lets_go_on(check, verdicts.get(check.id, Verdict.NOT_RUN)) for check in rests_on)
    return all_ok and founded and block in findings.blocks and not in_doubt


def _lets_go_on(check: Check, verdict: Verdict) -> bool:
    return verdict in PASSING if check.critical else verdict is not Verdict.NOT_RUN
