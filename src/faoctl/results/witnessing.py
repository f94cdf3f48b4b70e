"""A witness signs an attempt or a round on the night. That says "I saw this", and changes no verdict."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from faoctl.results.attempts import RUNNING, Attempt, digest_of
from faoctl.results.checks import CaseVerdict, Verdict
from faoctl.results.entries import Recorded, WitnessEntry
from faoctl.text import EMPTY, Text, folded, share_a_person

TOOK_PART = Text(
    "the witness must be another person: {name} ran or answered this test",
    "见证人须由他人担任：{name} 执行过本测试或在其中作答",
)


@dataclass(frozen=True)
class WitnessSignature:
    """A witness's signature, and whether the attempts are still what it sealed."""

    id: str
    by: str
    disciplines: Sequence[str]  # none if no check names one
    note: str
    at: datetime
    round: str
    attempts: Sequence[str]
    digest: str
    superseded: bool  # an attempt that seemed interrupted went on elsewhere, and the rest of it has been merged

    @classmethod
    def of(cls, each: Recorded[WitnessEntry], heads: Mapping[str, str]) -> WitnessSignature:
        """`heads` has the last digest that each attempt has now."""
        entry = each.entry
        superseded = any(heads.get(name) != digest for name, digest in entry.attempts.items())
        said = entry.by, entry.disciplines, entry.note, each.at
        return cls(each.id, *said, entry.round, list(entry.attempts), entry.digest, superseded)


@dataclass(frozen=True)
class Witnessed:
    """What one signature covers: an attempt, or the attempts of a round."""

    attempts: Sequence[Attempt]  # oldest first
    round: str  # empty for an attempt by itself
    people: Collection[str]  # all who ran or answered any of them
    disciplines: Sequence[str]  # of their checks
    notes: Mapping[str, str]  # by id, the digest of each note on them
    signatures: Sequence[WitnessSignature]  # on any of them, oldest first

    @property
    def subjects(self) -> dict[str, str]:
        """Those that all its attempts have."""
        first = self.attempts[0].subjects
        return {role: name for role, name in first.items() if all(a.subjects.get(role) == name for a in self.attempts)}

    @property
    def verdicts(self) -> Counter[CaseVerdict]:
        return Counter(each.verdict for each in self.attempts)

    @property
    def verdict(self) -> CaseVerdict:
        """The worst of them."""
        return next(each for each in (CaseVerdict.NOK, CaseVerdict.INCOMPLETE, CaseVerdict.OK) if self.verdicts[each])

    @property
    def heads(self) -> dict[str, str]:
        return {each.id: each.digest for each in self.attempts}

    @property
    def seal(self) -> str:
        """The digest that a signature would seal now."""
        return witness_seal(self.heads, self.notes)

    @property
    def running(self) -> bool:
        return any(each.state == RUNNING for each in self.attempts)

    @property
    def unsigned(self) -> list[str]:
        """The disciplines for which some of its attempts have no witness."""
        return [
            name
            for name in self.disciplines
            if not self._covered([s for s in self.signatures if name in s.disciplines])
        ]

    def objection(self, by: str) -> Text:
        """Why this person cannot sign it now."""
        if not all(each.on_this_site for each in self.attempts):
            return Text("this test does not count on this site", "该测试不计入本现场")
        if any(share_a_person(by, each) for each in self.people):
            return TOOK_PART.format(name=by)
        if self.running:
            return Text("it is still running; sign when it has ended", "测试仍在进行，结束后方可见证签字")
        return EMPTY

    def signed_by(self, by: str, disciplines: Collection[str] = ()) -> WitnessSignature | None:
        """That person's last signature for those disciplines, if theirs cover all its attempts."""
        own = [s for s in self.signatures if folded(s.by) == folded(by) and set(s.disciplines).issuperset(disciplines)]
        return own[-1] if self._covered(own) else None

    def waits_for(self, by: str, discipline: str = "") -> bool:
        """Whether something was found out that lacks a witness, and that this person could sign and has not."""
        tested = any(verdict is not Verdict.NOT_RUN for each in self.attempts for verdict in each.counts)
        if not tested or self.objection(by):
            return False
        if discipline:
            return discipline in self.unsigned
        return not self.signed_by(by) and bool(self.unsigned or not self._covered(self.signatures))

    def _covered(self, signatures: Sequence[WitnessSignature]) -> bool:
        signed = {name for each in signatures if not each.superseded for name in each.attempts}
        return signed.issuperset(self.heads)


def witness_seal(attempts: Mapping[str, str], notes: Mapping[str, str]) -> str:
    return digest_of("witness", sorted(attempts.items()), sorted(notes.items()))
