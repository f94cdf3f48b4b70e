"""An attempt in brief, folded from its facts: what it set out to do, and what it proved."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from faoctl.engine.protocols import EventKind
from faoctl.record.facts import Fact, Kind, sha256
from faoctl.results.checks import Ending, Verdict


def case_key(scenario: str, subjects: Mapping[str, str], simulated: bool) -> str:
    """Simulated attempts make a case of their own, so that they can neither pass nor fail a real one."""
    return sha256(json.dumps([scenario, sorted(subjects.items()), simulated]))[:24]


@dataclass(frozen=True)
class Heading:
    """What is known when an attempt begins."""

    scenario: str
    title: dict[str, str]
    subjects: dict[str, str]  # role: id
    kinds: dict[str, str]  # role: kind of subject
    version: str  # the digest of the scenario on stand-in subjects
    sizes: dict[str, int]  # the number of checks of every section that the scenario has
    sections: list[str]  # those chosen
    tester: str
    permit: str
    simulated: bool
    baseline: dict[str, str]
    unrelated: list[str]  # subsystems on which the case does not rest
    resources: list[str]
    campaign: str = ""
    cycle: int = 0
    host: str = ""
    unmasked: bool = False  # simulated, but that showed only in a link's replies

    @property
    def case_key(self) -> str:
        return case_key(self.scenario, self.subjects, self.simulated)


@dataclass
class Tally:
    started: str = ""
    last: str = ""  # the time of the latest fact
    length: int = 0
    head: str = ""  # the digest of the latest fact, which seals them all
    verdicts: dict[str, dict[str, str]] = field(default_factory=dict)  # section: check: its last verdict
    noks: dict[str, dict[str, Any]] = field(default_factory=dict)  # check: what its punch item shows
    begun: list[str] = field(default_factory=list)
    troubled: list[str] = field(default_factory=list)  # sections in which something went wrong
    vouched: list[str] = field(default_factory=list)  # sections with a precondition that a person judged
    just_vouched: bool = False
    debts: dict[str, str] = field(default_factory=dict)  # id: section, of those that the attempt has not paid
    ending: str = ""
    verdict: str = ""
    reason: dict[str, str] = field(default_factory=dict)
    duration: float | None = None

    def add(self, fact: Fact, body: Mapping[str, Any]) -> None:
        self.started = self.started or fact.at
        self.last, self.length, self.head = fact.at, fact.position + 1, fact.digest
        if fact.kind == Kind.RESULT:
            self.verdicts.setdefault(body["section"], {})[body["check"]] = Verdict(body["verdict"]).value
            if body["verdict"] == Verdict.NOK:
                self.noks[body["check"]] = dict(body["about"])
        elif fact.kind == Kind.EVENT:
            self._event(body)
        elif fact.kind == Kind.DEBT:
            self.debts[fact.id] = self.begun[-1] if self.begun else ""
        elif fact.kind == Kind.SETTLED:
            self.debts.pop(body["debt"], None)
        elif fact.kind == Kind.END:
            self.ending, self.verdict = Ending(body["ending"]).value, body["verdict"]
            self.reason, self.duration = body["reason"], body["duration"]

    def ran(self, section: str, size: int) -> bool:
        """Whether anything was found out: a section that never got past its setup says nothing."""
        found = self.verdicts.get(section, {}).values()
        return any(verdict != Verdict.NOT_RUN for verdict in found) or (not size and section in self.begun)

    def sound(self, section: str) -> bool:
        """Whether the section is known to have reached its end with everything undone."""
        if section not in self.begun or section in self.debts.values():
            return False
        if self.ending == Ending.FINISHED:
            return True
        left_behind = section != self.begun[-1] or self.ending == Ending.CUT_SHORT
        return left_behind and section not in self.troubled

    def _event(self, body: Mapping[str, Any]) -> None:
        kind, current = body["kind"], self.begun[-1:]
        if kind == EventKind.SECTION:
            self.begun.append(body["section"])
        elif kind == EventKind.WARNING:
            # A precondition that a person now denies may be the correction of an earlier section's.
            self.troubled = sorted({*self.troubled, *current, *(self.vouched if self.just_vouched else ())})
        self.just_vouched = kind == EventKind.REQUIREMENT and bool(body["by"])
        if self.just_vouched:
            self.vouched = sorted({*self.vouched, *current})
