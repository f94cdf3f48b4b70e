"""The rules of docs/results.md, worked out by brute force from the set of events that one laptop knows.

It shares no code with faoctl. Each event names the events that its laptop knew when it was written.
A case is `(scenario, train)` or `(scenario, train, door)`, and a deviation is `(kind, id of its event, check)`.
"""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

SECTIONS = {"loop": {"cab": ["slow", "lamp"], "saloon": ["sign"]}, "door": {"main": ["opens"]}}
PRECONDITIONS = {"cab": ["requires-1"]}
ITEMS = {"1": "loop", "2": "door"}  # on every train; on every door of any one train
TRAINS, DOORS = ("0101", "0102"), ("1", "2")
CASES = [("loop", train) for train in TRAINS] + [("door", train, door) for train in TRAINS for door in DOORS]
_APPROVED_BY_BEING_DONE = ("accepted_upgrade", "renamed_line")


class Site(NamedTuple):
    """What site.yaml says."""

    name: str = "Line 5"
    kind: str = "lab"
    trains: tuple = TRAINS


@dataclass(eq=False, kw_only=True)
class Event:
    """Something that was done on a laptop.

    kind     about                  value
    run      a case                 the software version
    recover  runs
    waive    runs                   the check
    decide   deviations             approved or rejected
    version                         the software version
    undo     version events
    accept   runs                   the software version
    rename   the former name
    sign     an item                the role
    """

    kind: str
    about: object = ()
    value: object = None
    by: str
    id: str
    site: Site
    rank: tuple  # which of two events is the later
    knew: frozenset = field(repr=False)


@dataclass(eq=False, kw_only=True)
class Run(Event):
    """An attempt."""

    verdicts: dict  # the last of each check or precondition that it judged
    judges: dict  # who gave that verdict; nobody for a link
    judged_by: dict  # by section, all who gave a verdict in it
    people: set  # all who ran or answered it
    sections: list
    clean: set  # the sections that it took to their end, with everything undone
    owes: bool
    ended: bool


def checks_of(case):
    return [(section, check) for section, checks in SECTIONS[case[0]].items() for check in checks]


def attempt_verdict(run):
    found = {run.verdicts.get(check) for section, check in checks_of(run.about) if section in run.sections}
    others = set(SECTIONS[run.about[0]]) - set(run.sections)
    whole = run.ended and run.clean == set(run.sections)
    whole = whole and others <= Model(run.knew, run.site).passed_sections(run.about)
    return "NOK" if "NOK" in found else "OK" if whole and found <= {"OK", "NA"} else "INCOMPLETE"


class Model:
    """What a laptop that knows these events must show on this site."""

    def __init__(self, events, site):
        self.events, self.site = sorted(events, key=lambda event: event.rank), site
        self.names = {site.name}
        for _ in self.anywhere("rename"):
            allowed = [e for e in self.anywhere("rename") if self.state(("renamed_line", e.id, "")) == "approved"]
            self.names |= {e.about for e in allowed if e.site.name in self.names}
        for name in ("here", "runs", "state", "punch", "deciding", "case_deviations", "done", "seal", "holds"):
            setattr(self, name, cache(getattr(self, name)))  # only for speed

    def anywhere(self, kind):
        return [e for e in self.events if e.kind == kind]

    def here(self, kind):
        return [e for e in self.anywhere(kind) if e.site.name in self.names and e.site.kind == self.site.kind]

    def runs(self, *cases):
        return [run for run in self.here("run") if run.about in cases]

    def versions(self):
        return [e for e in self.here("version") if not any(e in undo.about for undo in self.anywhere("undo"))]

    def version(self):
        return self.versions()[-1].value if self.versions() else None

    def debts(self):
        unpaid = (run for run in self.anywhere("run") if run.owes)
        return [run for run in unpaid if not any(run in e.about for e in self.anywhere("recover"))]

    # What supervisors have said

    def rulings(self, deviation, value):
        """An acceptance or a renaming counts wherever it is known, and so does what was said of it."""
        events = self.anywhere("decide") if deviation[0] in _APPROVED_BY_BEING_DONE else self.here("decide")
        return [e for e in events if deviation in e.about and e.value == value]

    def state(self, deviation):
        approvals = self.rulings(deviation, "approved")
        if any(all(no not in yes.knew for yes in approvals) for no in self.rulings(deviation, "rejected")):
            return "rejected"
        return "approved" if approvals or deviation[0] in _APPROVED_BY_BEING_DONE else "pending"

    def approval(self, deviation):
        """The one in force: the first, until another lifts a rejection."""
        approvals = self.rulings(deviation, "approved")
        lifting = [next(yes for yes in approvals if no in yes.knew) for no in self.rulings(deviation, "rejected")]
        return max([*approvals[:1], *lifting], key=lambda event: event.rank, default=None)

    # NOKs

    def noks(self, case, check):
        return [run for run in self.runs(case) if run.verdicts.get(check) == "NOK"]

    def retests(self, nok, check, *verdicts):
        section = next(section for section, each in checks_of(nok.about) if each == check)
        runs = self.runs(nok.about)
        return [run for run in runs if nok in run.knew and section in run.clean and run.verdicts.get(check) in verdicts]

    def standing(self, case, check):
        return [nok for nok in self.noks(case, check) if not self.retests(nok, check, "OK", "NA")]

    def repaired(self, nok, check):
        return any(nok.judges[check] or not run.judges[check] for run in self.retests(nok, check, "OK"))

    def overruling(self, nok, check):
        """The person's OK that is put against a link's NOK: the first that is approved, or else the last."""
        found = [("overruled_link", run.id, check) for run in self.retests(nok, check, "OK")]
        if found and not self.repaired(nok, check):
            return next((each for each in found if self.state(each) == "approved"), found[-1])
        return None

    def unclosed(self, case, check):
        left = [(nok, self.overruling(nok, check)) for nok in self.noks(case, check) if not self.repaired(nok, check)]
        return [nok for nok, overruling in left if not overruling or self.state(overruling) != "approved"]

    def punch(self, case):
        states = {}
        for _, check in checks_of(case):
            waived = {nok for e in self.anywhere("waive") if e.value == check for nok in e.about}
            if self.noks(case, check):
                left = self.unclosed(case, check)
                states[check] = "closed" if not left else "waived" if waived.issuperset(left) else "open"
        return states

    # Cases

    def deciding(self, case):
        """By section."""
        return {section: run for run in self.runs(case) for section, check in checks_of(case) if check in run.verdicts}

    def acceptance(self, run):
        found = [e for e in self.anywhere("accept") if run in e.about and e.value == self.version() != run.value]
        deviations = [("accepted_upgrade", e.id, "") for e in found]
        return next((each for each in deviations if self.state(each) == "approved"), None)

    def outdated(self, run):
        return self.version() not in (None, run.value) and not self.acceptance(run)

    def case_deviations(self, case):
        found = set()
        for section, run in self.deciding(case).items():
            if not self.outdated(run):
                asked = SECTIONS[case[0]][section] + PRECONDITIONS.get(section, [])
                found |= {("tester_na", run.id, check) for check in asked if run.verdicts.get(check) == "NA"}
                found.add(self.acceptance(run))
        for _, check in checks_of(case):
            for each in filter(None, (self.overruling(nok, check) for nok in self.noks(case, check))):
                if self.state(each) == "approved" or not self.standing(case, check):
                    found.add(each)
        return found - {None}

    def due(self, case):
        rejected = any(self.state(each) == "rejected" for each in self.case_deviations(case))
        return rejected or any(map(self.outdated, self.deciding(case).values()))

    def failing(self, case):
        """By check, the last NOK that stands."""
        return {check: nok for _, check in checks_of(case) for nok in self.standing(case, check)}

    def complete(self, case, section):
        run, checks = self.deciding(case).get(section), SECTIONS[case[0]][section]
        if not run or section not in run.clean or self.outdated(run):
            return False
        asked = checks + PRECONDITIONS.get(section, [])
        rejected = any(each[2] in asked and self.state(each) == "rejected" for each in self.case_deviations(case))
        return not rejected and all(run.verdicts.get(check) in ("OK", "NA", "NOK") for check in checks)

    def passed_sections(self, case):
        failing = {section for section, check in checks_of(case) if check in self.failing(case)}
        return {section for section in SECTIONS[case[0]] if self.complete(case, section)} - failing

    def done(self, case):
        waived = all(self.punch(case)[check] == "waived" for check in self.failing(case))
        complete = all(self.complete(case, section) for section in SECTIONS[case[0]])
        return complete and waived and not any(run.about == case for run in self.debts())

    def verdict(self, case):
        return "NOK" if self.failing(case) else "OK" if self.done(case) else "INCOMPLETE"

    def proved(self, case):
        approved = all(self.state(each) == "approved" for each in self.case_deviations(case))
        return self.done(case) and "open" not in self.punch(case).values() and approved

    def earlier_noks(self, case):
        failed = {nok for _, check in checks_of(case) for nok in self.noks(case, check)}
        return len(failed - {nok for _, check in checks_of(case) for nok in self.standing(case, check)})

    def results(self, case):
        """By check, the run whose result counts."""
        deciding = self.deciding(case)
        latest = {check: deciding[section] for section, check in checks_of(case) if section in deciding}
        return latest | self.failing(case)

    def testers(self, case):
        """Who judged the results that count. What a link judged goes under the tester of its run."""
        names = {name for section, run in self.deciding(case).items() for name in run.judged_by[section]}
        names |= {nok.judges[check] or nok.by for check, nok in self.failing(case).items()}
        return names or {self.runs(case)[-1].by}

    # Items

    def cases(self, item=None):
        return [case for case in CASES if self.runs(case) and ITEMS.get(item) in (None, case[0])]

    def item_deviations(self, item):
        found = {each for case in self.cases(item) if self.done(case) for each in self.case_deviations(case)}
        noted = {train for e in self.here("run") + self.here("sign") for train in e.site.trains}
        return found | {("removed_subject", train, "") for train in noted - set(self.site.trains) if item == "1"}

    def deviations(self):
        found = {("renamed_line", e.id, "") for e in self.anywhere("rename") if e.site.name in self.names}
        found = found.union(*map(self.item_deviations, ITEMS), *map(self.case_deviations, CASES))
        return {each: self.state(each) for each in sorted(found)}

    def item(self, item):
        cases = self.cases(item)
        if any(self.failing(case) and not self.done(case) for case in cases):
            return "failed"
        trains = [all(self.proved(c) for c in CASES if c[:2] == (ITEMS[item], train)) for train in self.site.trains]
        if (
            (all(trains) if item == "1" else any(trains))
            and all(self.state(each) == "approved" for each in self.item_deviations(item))
            and not any("open" in self.punch(case).values() for case in cases)
        ):
            return "passed"
        return "in_progress" if cases else "not_started"

    def checklist(self):
        states = {self.item(item) for item in ITEMS}
        return "NOK" if "failed" in states else "OK" if states == {"passed"} else "INCOMPLETE"

    # Signatures

    def seal(self, item):
        """What a signature would cover; nothing while none can hold."""
        if self.item(item) != "passed" or any(run.about in self.cases(item) for run in self.debts()):
            return None
        runs = set(self.runs(*self.cases(item)))
        rulings = {e for e in self.anywhere("waive") + self.anywhere("accept") if runs & set(e.about)}
        return runs | rulings | set(map(self.approval, self.item_deviations(item))) - {None}

    def holds(self, signature):
        return self.seal(signature.about) == Model(signature.knew, signature.site).seal(signature.about)

    def signers(self, item):
        return {(e.value, e.by) for e in self.here("sign") if e.about == item and self.holds(e)}

    def may_sign(self, item, role, name):
        roles = {role} | {other for other, by in self.signers(item) if by == name}
        took_part = any(name in run.people for run in self.runs(*self.cases(item)))
        barred = (role == "witness" and took_part) or ("witness" in roles and len(roles) > 1)
        return bool(self.seal(item)) and not barred
