"""What the checks that share one OK/NOK box of a form make of that box."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum

from faoctl.results.checks import PASSING, Verdict


class BoxVerdict(StrEnum):
    """Of a row of a standard's table."""

    OK = "OK"
    NOK = "NOK"
    INCONCLUSIVE = "INCONCLUSIVE"
    NOT_RUN = "NOT_RUN"
    NA = "NA"
    PARTLY_NA = "PARTLY_NA"  # and the rest is OK
    INCOMPLETE = "INCOMPLETE"


def box_verdict(verdicts: Iterable[Verdict]) -> BoxVerdict:
    """OK only if all its checks are. Give NOT_RUN for each check without a result."""
    seen = set(verdicts) or {Verdict.NOT_RUN}
    if len(seen) == 1:
        return BoxVerdict(seen.pop())
    if Verdict.NOK in seen:
        return BoxVerdict.NOK
    if Verdict.INCONCLUSIVE in seen:
        return BoxVerdict.INCONCLUSIVE
    return BoxVerdict.PARTLY_NA if seen <= PASSING else BoxVerdict.INCOMPLETE
