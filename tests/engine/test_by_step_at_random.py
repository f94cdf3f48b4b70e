"""Random scenarios, bindings and answers, by step: what must hold however a night goes."""

import random
from collections import Counter

import pytest
import yaml
from rig import Memory, Rig, project

from faoctl.engine.context import RunContext
from faoctl.engine.protocols import Answer, Reply, Skip
from faoctl.engine.runner import run_case
from faoctl.engine.stop import Stop
from faoctl.spec.model import Call
from faoctl.spec.project import Project
from faoctl.text import Text

COMMANDS = ["go", "move", "bypass", "restore", "isolate", "release"]
POINTS = ["alarm", "brake", "speed"]
NIGHTS = 25  # for each scenario


def scenario(rng):
    names = iter(range(1000))

    def actions():
        chosen = rng.choices(COMMANDS, k=rng.randint(1, 3))
        door = {"args": {"door": rng.randint(1, 2)}}
        return [{"command": f"rig.{name}", **(door if name in ("isolate", "release") else {})} for name in chosen]

    def check(earlier):
        alarm, brake = ({"point": f"rig.{name}", "is": True} for name in ("alarm", "brake"))
        timing = rng.choice([{}, {"within": "2 s"}, {"for": "1 s"}, {"throughout": True}])
        after = {"after": rng.choice(earlier), "within": "2 s"} if earlier else {}
        kinds = [{}, {}, {"at_most": "10 mm"}, alarm | timing, brake | after, {"all": [alarm, brake]} | timing]
        name = f"c{next(names)}"
        earlier.append(name)
        return {"id": name, "row": 1, "text": name, "critical": rng.random() < 0.1, **rng.choice(kinds)}

    def steps():
        made, earlier = [], []
        for _ in range(rng.randint(1, 3)):
            expect = [check(earlier) for _ in range(rng.randint(not made, 3))]
            do = {"do": actions()} if rng.random() < 0.8 or not expect else {}
            made.append({"action": "Act", **do, **({"expect": expect} if expect else {})})
        return made

    blocks = [{"for_each": [1], "independent": True, "steps": steps()} for _ in range(rng.randint(0, 2))]
    requires = [{"text": "Empty"}, {"point": "rig.speed", "at_most": "0 km/h"}][: rng.randint(0, 2)]
    setup = {"setup": actions()} if rng.random() < 0.5 else {}
    head = {"id": "t", "family": "fault", "title": "A test", "subjects": ["train"]}
    if rng.random() < 0.3:  # its steps share an entry
        head, setup = head | {"family": "routine", "routine": {"round": "train", "columns": ["A"]}}, {}
    return yaml.safe_dump({**head, **setup, "requires": requires, "steps": steps() + blocks})


class Crowd:
    """Answers whatever is open in any order, slips now and then, and keeps its own account of the night."""

    attended = True

    def __init__(self, rng, stop, log):
        self.rng, self.stop, self.log, self.slips = rng, stop, log, rng.choice([0, 0.05, 0.3])
        self.open, self.correctable, self.said = {}, [], {}
        self.turns, self.declined = 0, False

    def ask(self, prompt):
        self.open |= {each.id: each for each in (prompt, *prompt.rows)}

    def withdraw(self, prompt_id):
        self.open.pop(prompt_id, None)

    def answers(self, timeout):
        self.turns += 1
        assert self.turns < 2000, "the run does not end"
        if not self.open:
            return []
        slip = self.rng.random() < self.slips
        if slip and self.rng.random() < 0.1 and not self.stop.requested:
            self.stop.request(Text.of("stopped"))
            return []
        if slip and self.correctable and self.rng.random() < 0.3:
            return [self._judge(self.rng.choice(self.correctable), slip=self.rng.random() < 0.7)]
        prompt = self.open.pop(self.rng.choice(list(self.open)))
        return [self._judge(prompt, slip) if prompt.kind == "question" else self._confirm(prompt, slip)]

    def _judge(self, prompt, slip):
        reply = self.rng.choice([Reply.NOK, Reply.NOK, Reply.NA, Reply.DECLINED]) if slip else Reply.OK
        self.said[prompt.check] = "NOT_RUN" if reply is Reply.DECLINED else reply.upper()
        self.correctable.append(prompt)
        note = "" if reply is Reply.OK or (reply is Reply.NOK and self.rng.random() < 0.5) else "so it is"
        return Answer(prompt.id, reply, "tester-1", note, "5" if prompt.value_required and not slip else "")

    def _confirm(self, prompt, slip):
        actions = [action.en for part in prompt.parts for action in part.actions]
        rows = [row for row in prompt.rows if self.open.pop(row.id, None)]
        if slip:
            self.declined |= bool(actions)
            self.log += [f"maybe {action}" for action in actions]
            skip = self.rng.choice(list(prompt.skips) or [Skip.STOP])
            return Answer(prompt.id, Reply.DECLINED, "tester-1", "no key", skip=skip)
        self.log += [f"did {action}" for action in ([prompt.text.en] if prompt.kind == "undo" else actions)]
        self.said |= dict.fromkeys((row.check for row in rows), "OK")
        self.correctable += rows
        return Answer(prompt.id, Reply.DONE, "tester-1", "so it is")


def left_on(calls, log):
    """The undos that the line still needs, going by what was sent and what people said."""
    owed = set()
    for how, _, what in (line.partition(" ") for line in log):
        call = calls.get(what) if how in ("send", "did", "maybe") else None
        if call and how != "maybe":
            owed.discard(call.target)
        if call and call.undo:
            owed.add(call.undo.target)
    return owed


def by_name(case):
    calls = [each for call in case.calls() for each in (call, call.undo) if each]
    sent = {
        " ".join([call.target.name.removeprefix("rig."), *(str(value) for _, value in call.target.args)]): call
        for call in calls
    }
    return sent | {call.text.en: call for call in calls}


@pytest.mark.parametrize("seed", range(40))
def test_however_a_night_goes(tmp_path, seed):
    rng = random.Random(seed)
    case = Project.open(project(tmp_path, "", **{"scenarios/t.yaml": scenario(rng)})).case("t", {"train": "0101"})
    calls, (section,) = by_name(case), case.sections
    for night in range(NIGHTS):
        share = rng.choice([0.3, 0.7, 1])
        unbound = [name for name in COMMANDS + POINTS if rng.random() < share]
        rig, stop = Rig(unbound=unbound, alarm=True, brake=rng.random() < 0.8), Stop()
        crowd, record = Crowd(rng, stop, rig.log), Memory(rig.log)
        outcome = run_case(case, RunContext(rig, record, crowd, stop=stop, live=True, by_step=True))

        assert outcome.ending != "failed", (night, outcome.reason.en)
        assert not crowd.open, night
        recorded = {result.check: result.verdict for result in record.results}
        assert recorded == {name: result.verdict for name, result in outcome.results.items()}, night
        for check in section.checks:
            result = outcome.results[check.id]
            if check.id in crowd.said:
                assert result.verdict == crowd.said[check.id], (night, check.id)
            elif result.verdict == "OK":
                assert all(rig.driver_for(leaf.target) for leaf in check.condition.leaves), (night, check.id)

        still_open = {debt.undo for debt in outcome.open_debts}
        assert still_open == {debt.undo for name, debt in record.debts.items() if name not in record.settled}, night
        assert left_on(calls, rig.log) <= still_open, night

        if outcome.verdict == "OK":
            assert not (crowd.declined or still_open), night
            assert set(crowd.said.values()) <= {"OK", "NA"}, night
            lines = (line.partition(" ") for line in rig.log)
            done = Counter(calls[what].target for how, _, what in lines if how in ("send", "did"))
            wanted = (*section.setup, *(action for step in section.steps for action in step.do))
            assert Counter(action.target for action in wanted if isinstance(action, Call)) <= done, night
