"""A project folder with a record of its own, and a run on it that can be told what to answer and when to die."""

from collections import defaultdict
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cache
from types import SimpleNamespace

import pytest
from record.model import DOORS, SECTIONS, Model, Site
from recorded import FILES as RIG
from recorded import SITE
from support import write

from faoctl.engine.protocols import Answer, Reply
from faoctl.engine.stop import Stop
from faoctl.record import facts, open_record
from faoctl.record.writer import AttemptWriter
from faoctl.running import attempts
from faoctl.spec.project import Project
from faoctl.text import Text

FILES = {
    "adapters/rig.yaml": RIG["adapters/rig.yaml"],
    "scenarios/loop.yaml": """
        id: loop
        family: fault
        title: Bypass the loop
        subjects: [train]
        sections:
          - id: cab
            title: Cab
            requires: [{text: The cab is empty}]
            steps:
              - action: Bypass
                do: {command: rig.bypass}
                expect: [{id: slow, text: slow, point: rig.speed, at_most: $rig_speed}]
              - {action: Look, expect: [{id: lamp, text: lamp, discipline: vehicle}]}
          - id: saloon
            title: Saloon
            steps: [{action: Read, expect: [{id: sign, text: sign, discipline: vehicle}]}]
    """,
    "scenarios/door.yaml": """
        id: door
        family: fault
        title: Open a door
        subjects: [train, door]
        steps: [{action: Press, expect: [{id: opens, text: opens, discipline: vehicle}]}]
    """,
    "checklists/own.yaml": """
        checklist: own
        title: Our list
        items:
          - {id: 1, title: Loop, scenarios: [loop], scope: [{every: train}]}
          - {id: 2, title: Doors, scenarios: [door], scope: [{every: door, same: train}]}
    """,
}
_SECTION_OF = {check: name for sections in SECTIONS.values() for name, checks in sections.items() for check in checks}


class Laptop:
    """`events` is what the model takes it to know. `lasting` stays open, as the pages keep it, and so has caches."""

    def __init__(self, root, fleet, hours_ahead):
        self.root, self.fleet, self.hours_ahead = write(root, FILES), fleet, hours_ahead
        self.events, self.site, self.lasting, self._model = frozenset(), None, None, cache(Model)
        self.set_site(Site())

    @property
    def model(self):
        return self._model(self.events, self.site)

    def set_site(self, site, bound=True):
        subjects = f"train: [{', '.join(site.trains)}]\n  door: [{', '.join(DOORS)}]"
        text = SITE.format(kind=site.kind, port=self.fleet.server_port, more="", trains="", poll="10 ms")
        text = text.replace("Line 5", site.name).replace("train: []", subjects)
        write(self.root, {"site.yaml": text if bound else text.replace("rig.speed:", "#")})
        self.project, self.bound = Project(self.root), bound
        if site != self.site:
            self.close()
            self.site, self.lasting = site, open_record(self.project)

    def open(self):
        return open_record(self.project)

    def close(self):
        if self.lasting:
            self.lasting.close()

    @contextmanager
    def at(self, time):
        """Its record, while its clock shows that time."""
        with pytest.MonkeyPatch.context() as patch, self.open() as record:
            patch.setattr(facts, "time", SimpleNamespace(time=lambda: time))
            yield record


@dataclass
class Script:
    """How a run goes. An answer is ok, nok, na, declined or stop; the default is ok."""

    tester: str = "tester-1"
    answers: dict = field(default_factory=dict)
    answered_by: dict = field(default_factory=dict)  # by check; the default is the tester
    corrections: tuple = ()  # (check, answer, name), given when all steps are over
    sections: tuple | None = None
    speed: object = 0  # what the train's link shows: over 3 is NOK, and no number is INCONCLUSIVE
    undo_fails: bool = False
    dies_after: int | None = None  # so many writes to the record


class Killed(BaseException):
    """Nothing more reaches the record, as after `kill -9`."""


class Performance:
    """Plays a script as the run's operator, and notes in the model's terms what the engine had the record keep."""

    attended = True

    def __init__(self, script):
        self.script, self.stop, self.writes, self.id = script, Stop(), 0, None
        self.open, self.asked, self.corrections = [], {}, list(script.corrections)
        self.verdicts, self.judges, self.judged_by, self.people = {}, {}, defaultdict(set), {script.tester}
        self.begun, self.spoiled, self.debts, self.ended = [], set(), {}, False

    def run(self, record, fleet, case):
        fleet.speed, fleet.refused = self.script.speed, {"restore"} if self.script.undo_fails else set()
        script, subjects = self.script, dict(zip(("train", "door"), case[1:], strict=False))
        order = attempts.Order(case[0], subjects, script.tester, "permit-1", script.sections)
        with pytest.MonkeyPatch.context() as patch, suppress(Killed):
            patch.setattr(attempts, "AttemptWriter", lambda *given: _MortalWriter(self, *given))
            attempts.run_attempt(record.project, record, order, operator=self, display=None, stop=self.stop)
        fleet.refused = set()

    def found(self, case):
        """The fields of the model's Run."""
        kept = {name: getattr(self, name) for name in ("verdicts", "judges", "judged_by", "people", "ended")}
        clean = set(self.begun if self.ended else self.begun[:-1]) - self.spoiled - set(self.debts.values())
        sections = list(self.script.sections or SECTIONS[case[0]])
        return kept | {"sections": sections, "clean": clean, "owes": bool(self.debts)}

    def judged(self, result):
        self.people.add(result.by)
        if result.verdict != "NOT_RUN" or result.check in self.verdicts:
            self.verdicts[result.check], self.judges[result.check] = str(result.verdict), result.by

    def ask(self, prompt):
        self.open.append(prompt)

    def withdraw(self, prompt_id):
        self.open = [prompt for prompt in self.open if prompt.id != prompt_id]

    def answers(self, timeout):
        if not self.open:
            return []
        prompt, script = self.open[-1], self.script
        while prompt.kind == "review" and self.corrections:
            check, word, name = self.corrections.pop(0)
            if check in self.asked:
                return [Answer(self.asked[check], Reply(word), name, note="On second thoughts")]
        self.open.pop()
        if prompt.kind != "question":
            return [Answer(prompt.id, Reply.DONE, script.tester, note="Seen")]
        self.asked[prompt.check], word = prompt.id, script.answers.get(prompt.check, "ok")
        if word == "stop":
            self.spoiled.add(self.begun[-1])
            self.stop.request(Text.of("Stopped"))
            return []
        name = script.answered_by.get(prompt.check, script.tester)
        return [Answer(prompt.id, Reply(word), name, note="Not fitted" if word == "na" else "")]


class _MortalWriter(AttemptWriter):
    """The real writer, until its time is up."""

    def __init__(self, performance, *given):
        super().__init__(*given)
        self.seen, performance.id = performance, self.id

    def _live(self):
        if self.seen.writes == self.seen.script.dies_after:
            raise Killed
        self.seen.writes += 1

    def result(self, *results):
        self._live()
        super().result(*results)
        for result in results:
            self.seen.judged(result)
            if result.verdict != "NOT_RUN":
                self.seen.judged_by[_SECTION_OF[result.check]].add(result.by or self.seen.script.tester)

    def event(self, event):
        self._live()
        super().event(event)
        if event.kind == "section":
            self.seen.begun.append(event.section.id)
        elif event.kind == "requirement":
            self.seen.judged(event.result)
            if event.result.verdict not in ("OK", "NA"):
                self.seen.spoiled |= {event.section.id, self.seen.begun[-1]}

    def owe(self, debt):
        self._live()
        name = super().owe(debt)
        self.seen.debts[name] = self.seen.begun[-1]
        return name

    def settle(self, debt_id, *how):
        self._live()
        super().settle(debt_id, *how)
        del self.seen.debts[debt_id]

    def end(self, *given, **more):
        self._live()
        super().end(*given, **more)
        self.seen.ended = True
