"""Makes what the rules take: attempts from their entries, people's decisions, and plain spec objects.

The scenario is `doors`. Its section `cab` has the checks `a` and `b`, and its section `saloon` has `c`.
"""

from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from faoctl.results.attempts import AttemptSummary, Findings
from faoctl.results.baseline import Baseline
from faoctl.results.cases import ScenarioToday, case_state
from faoctl.results.checks import CheckResult, Ending, Outcome, Sample, Verdict
from faoctl.results.debts import Debt
from faoctl.results.decisions import Decisions, acceptances, waivers_by_attempt
from faoctl.results.deviations import Approvals, Deviation, DeviationKind
from faoctl.results.entries import (
    AboutCheck,
    AcceptanceEntry,
    End,
    EventEntry,
    EventKind,
    FollowUpEntry,
    Heading,
    LogsUsed,
    LogUse,
    PunchChange,
    Recorded,
    ResultEntry,
    RulingEntry,
    StoredFile,
    WaiverEntry,
)
from faoctl.results.history import held_noks, summarise
from faoctl.results.items import Document, item_progress
from faoctl.results.obligations import item_scope
from faoctl.results.punch import FollowUps, nok_items
from faoctl.results.punch_list import numbered
from faoctl.results.sites import SiteId
from faoctl.spec.checklists import Item, ScopeRule, Term
from faoctl.spec.model import Role
from faoctl.spec.site import Site
from faoctl.spec.target import Subject, Target
from faoctl.text import Text

OK, NOK, NA, INCONCLUSIVE, NOT_RUN = map(Verdict, ("OK", "NOK", "NA", "INCONCLUSIVE", "NOT_RUN"))
LINE = SiteId(Text.of("Line 5"), "live")
SECTIONS = {"cab": "ab", "saloon": "c"}
SPEED = Target("vehicle.speed", (("train", "T1"),))
BYPASS = Debt(Target("vehicle.restore"), Target("vehicle.bypass"), Text.of("Turn the bypass off"))
LOOSER = Deviation("D-LOOSER", DeviationKind.LOOSER_LIMIT, Text.of("5 s in place of 3 s"))
FILE = StoredFile("safety.pdf", "f1", 3)


def at(minute):
    return datetime(2026, 3, 1, tzinfo=UTC) + timedelta(minutes=minute)


def recorded(*entries):
    """They get the ids E1, E2..., at the minutes 1, 2..."""
    return [Recorded(f"E{n}", at(n), entry, f"digest of E{n}") for n, entry in enumerate(entries, 1)]


def follow_ups(*entries):
    """Today is the 1st of March 2026."""
    changes, others = (
        [e for e in recorded(*entries) if isinstance(e.entry, kind)] for kind in (PunchChange, FollowUpEntry)
    )
    return FollowUps.of(changes, others, at(0).date())


# One attempt


def heading(**changes):
    usual = {
        "scenario": "doors",
        "title": Text.of("Doors"),
        "subjects": {"train": "T1"},
        "kinds": {role: role for role in changes.get("subjects", ["train"])},
        "version": "v1",
        "sizes": {"cab": 2, "saloon": 1},
        "sections": list(changes.get("sizes", SECTIONS)),
        "tester": "tester-1",
        "permit": "P-7",
        "simulated": False,
        "baseline": {},
        "unrelated": [],
        "resources": [],
        "site": LINE,
        "held_noks": {},
    }
    return Heading(**usual | changes)


def begins(section):
    return EventEntry(EventKind.SECTION, Text.of(section), "", section)


def warning():
    return EventEntry(EventKind.WARNING, Text.of("the command failed"), "")


def precondition(section, verdict, by="tester-1"):
    return EventEntry(EventKind.REQUIREMENT, Text.of("It is empty"), by, section, check="empty", verdict=verdict)


def result(check, verdict, by="", *, section=None, reason="", finding="too slow", critical=False):
    """A link's, unless a person is named."""
    samples = () if by or verdict is NOT_RUN else (Sample(SPEED, 0, 1, 0),)
    about = AboutCheck(Text.of(f"Check {check}"), Text.of("within 3 s"), Text.of(finding), "vehicle", critical)
    found = CheckResult(check, verdict, by=by, reason=Text.of(reason), samples=samples)
    section = section or ("saloon" if check == "c" else "cab")
    return ResultEntry.of(section, found, about if verdict in (NOK, NA) else None)


def ends(ending="finished", verdict="INCOMPLETE", **more):
    return End(verdict, Ending(ending), Text.of(f"it {ending}"), 60.0, **more)


def attempt(*entries, id="A1", start=0, **changes):
    """Its entries are a minute apart, and have the ids A1.1, A1.2..."""
    findings = Findings(at(start), at(start))
    for n, entry in enumerate(entries, 1):
        findings.add(entry, f"{id}.{n}", at(start + n), f"digest of {id}.{n}")
    return AttemptSummary(id, heading(**changes), findings)


def log(content="log-1", start=0, end=10, *, minute=0, **changes):
    usual = {"name": f"{content}.csv", "part": f"{content} {start} {end}", "dated": True, "signals": {"speed": []}}
    return LogUse(content=content, start=start, end=end, at=at(minute), **usual | changes)


def logs_used(*logs, scenario="doors", train="T1", baseline=None):
    return LogsUsed(scenario, {"train": train}, list(logs), baseline or {})


# One case


class Case:
    """A case as one record has it: its attempts A1, A2..., which start at the minutes 100, 200..."""

    def __init__(self, scenario="doors", **subjects):
        self.scenario, self.subjects = scenario, subjects or {"train": "T1"}
        self.attempts, self.decided = [], []
        self.versions, self.borrowed = {}, ()

    def add(self, *entries, **changes):
        number = len(self.attempts) + 1
        held = held_noks(self.attempts, changes.get("campaign", ""), changes.get("cycle", 0))
        usual = {"scenario": self.scenario, "subjects": self.subjects, "held_noks": held}
        self.attempts.append(attempt(*entries, id=f"A{number}", start=100 * number, **usual | changes))
        return self

    def run(self, ending="finished", *, a=None, b=None, c=None, by="", logs=None, **changes):
        """The sections of the checks that are given. Without an `ending` it is killed."""
        verdicts = {check: verdict for check, verdict in {"a": a, "b": b, "c": c}.items() if verdict}
        sections = [name for name, checks in SECTIONS.items() if verdicts.keys() & set(checks)]
        entries = []
        for name in sections:
            entries += [
                begins(name),
                *(result(each, verdicts[each], by) for each in SECTIONS[name] if each in verdicts),
            ]
        if logs:
            entries.append(logs)
        if ending:
            outcome = Outcome(Ending(ending), {check: CheckResult(check, each) for check, each in verdicts.items()})
            entries.append(ends(ending, outcome.verdict))
        return self.add(*entries, sections=sections, **changes)

    def passes(self, **how):
        return self.run(**{"a": OK, "b": OK, "c": OK} | how)

    def fails(self, **how):
        return self.passes(**{"a": NOK} | how)

    def waive(self, attempt="A1", check="a", earlier=()):
        self.decided.append(WaiverEntry(attempt, check, "supervisor-1", "letter 118", earlier))
        return self

    def accept(self, *attempts, version="", **baseline):
        self.decided.append(AcceptanceEntry(dict.fromkeys(attempts, version), baseline, "supervisor-1", "display only"))
        return self

    def approve(self, *deviations, approved=True):
        """Those that are given, or else all that the case has."""
        ids = [each.id for each in deviations or self.state().deviations]
        self.decided.append(RulingEntry(ids, approved, "supervisor-1", "seen"))
        return self

    def reject(self, *deviations):
        return self.approve(*deviations, approved=False)

    def summary(self):
        return summarise(self.attempts, self.borrowed)

    def decisions(self):
        def of(kind):
            return [each for each in recorded(*self.decided) if isinstance(each.entry, kind)]

        approvals = Approvals.after(of(RulingEntry))
        accepted = acceptances(of(AcceptanceEntry), approvals)
        return Decisions(Baseline(self.versions), approvals, waivers_by_attempt(of(WaiverEntry)), accepted)

    def state(self, version="v1", deviations=(), released=None, **now):
        """With the scenario as it is today."""
        today = ScenarioToday(version, deviations, released or {})
        return case_state(self.attempts[0].case_key, self.summary(), today, self.decisions(), **now)

    def punch(self, *changes):
        return numbered(nok_items({self.attempts[0].case_key: self.summary()}, self.decisions(), follow_ups(*changes)))


def passed(scenario="doors", **subjects):
    return Case(scenario, **subjects).passes().state()


def failed(scenario="doors", **subjects):
    return Case(scenario, **subjects).fails().state()


def begun(scenario="doors", **subjects):
    return Case(scenario, **subjects).run(c=OK).state()


def waived(scenario="doors", **subjects):
    return Case(scenario, **subjects).fails().waive().state()


def held(scenario="doors", **subjects):
    """All is run, but a tester's NA waits for a supervisor."""
    return Case(scenario, **subjects).passes(a=NA, by="tester-1").state()


def punched(scenario="doors", **subjects):
    """OK, but its NOK was answered with an approved NA, which leaves the punch item open."""
    return Case(scenario, **subjects).fails().passes(a=NA, by="tester-1").approve().state()


def approved(deviation):
    return Approvals.after(recorded(RulingEntry([deviation.id], True, "supervisor-1", "seen"))).on(deviation)


def inherited(deviation):
    return replace(deviation, inherited=True)


# Sites and items


def site(*not_applicable, **kinds):
    """Each kind has a list of ids, or a mapping from ids to attributes."""
    subjects = {
        kind: tuple(Subject(kind, name, ids[name] if isinstance(ids, dict) else {}) for name in ids)
        for kind, ids in (kinds or {"train": ["T1", "T2"]}).items()
    }
    return Site(LINE.line, "live", subjects, 1, Path(), {"not_applicable": not_applicable})


def every(*terms, among=("doors",), where=None, optional=(), **more):
    """A rule of a scope, such as `every("train", "zone.area")`."""
    terms, optional = (tuple(Term(*name.split(".")) for name in names) for names in (terms, optional))
    return ScopeRule(terms, among, where or {}, optional=optional, **more)


def scope(*rules, on=None, written=None, id="1", **item):
    """Of an item of the checklist `depot`. `written` has the kinds that each scenario takes."""
    written = {"doors": ["train"]} if written is None else written
    roles = {name: tuple(Role(kind, kind) for kind in kinds) for name, kinds in written.items()}
    item = Item(id, Text.of(f"Item {id}"), scope=rules, **{"scenarios": tuple(written)} | item)
    return item_scope(on or site(), "depot", item, roles)


def document(kind="certificate", minute=5):
    return Document(f"DOC{minute}", "depot", "1", kind, "reviewer-1", at(minute), "", FILE)


def item(*cases, owed=None, documents=(), deviations=()):
    """How an item stands; unless told otherwise, one that owes `doors` on T1 and T2."""
    return item_progress(owed or scope(every("train")), cases, documents, deviations)
