"""A test rig for the engine: an adapter, a link whose values follow a script, a person and a record in memory."""

import math
import textwrap
from collections import Counter, deque

from support import write

from faoctl.engine.clock import RealClock, VirtualClock
from faoctl.engine.context import RunContext
from faoctl.engine.protocols import Answer, LinkError, Reading, Reply
from faoctl.engine.runner import run_case
from faoctl.engine.stop import Stop
from faoctl.spec.project import Project
from faoctl.text import Text

ADAPTER = """
adapter: rig
discipline: vehicle
points:
  speed: {of: train, type: number, unit: km/h, text: Train speed}
  alarm: {of: train, type: bool, text: {en: Alarm shown, zh: 报警已显示}}
  brake: {of: train, type: bool, text: Brake applied}
  mode: {of: train, type: enum, values: [FAM, CAM, NO], text: Driving mode}
  cut_out: {of: train, type: bool, text: ATP cut out}
  door_open: {of: train, type: bool, args: {door: {type: integer}}, text: Door $door is open}
commands:
  go: {of: train, text: {en: Press the button, zh: 按下按钮}}
  move: {of: train, text: Move the train, hazard: true}
  bypass: {of: train, text: Turn the bypass on, undo: restore}
  restore: {of: train, text: Turn the bypass off}
  isolate: {of: train, args: {door: {type: integer}}, text: Isolate door $door, undo: release}
  release: {of: train, args: {door: {type: integer}}, text: Release door $door}
  cut: {of: train, text: Cut the ATP out, undo: uncut}
  uncut: {of: train, text: Cut the ATP in, readback: {point: cut_out, is: false}}
params:
  rig_time: {default: 2 s}
"""
SITE = "name: Rig\nkind: lab\nsubjects:\n  train: [{id: 0101, host: 127.0.0.1}, {id: 0x001}]\n"
HEAD = "id: t\nfamily: fault\ntitle: A test\nsubjects: [train]\n"
BROKEN = object()  # as a scripted value: the read fails
SILENT = object()  # the link delivers nothing new


def project(folder, body, site=SITE, **files):
    scenario = HEAD + textwrap.dedent(body).lstrip("\n")
    return write(folder, {"adapters/rig.yaml": ADAPTER, "site.yaml": site, "scenarios/t.yaml": scenario, **files})


class Rig:
    """`script` maps a command to `(delay, point, value)` changes. With `poll`, values are seen only that often."""

    name, timeout = "rig", 1.0

    def __init__(self, script=None, poll=0.0, unbound=(), failing=None, **values):
        self.clock = VirtualClock()
        self.poll, self.continuous, self.max_gap = poll, not poll, 3 * poll or math.inf
        self.values = {"speed": 0, "alarm": False, "brake": False, "mode": "FAM", "cut_out": False} | values
        self.script, self.unbound, self.failing = script or {}, unbound, failing or {}
        self.sent, self.log, self._seen = [], [], {}
        if poll:
            self._sample()

    def driver_for(self, target):
        return None if target.name.removeprefix("rig.") in self.unbound else self

    def _sample(self):
        for name, value in self.values.items():
            if value is not SILENT:
                self._seen[name] = (value, self.clock.now())
        self.clock.call_later(self.poll, self._sample)

    def read(self, points):
        readings = {}
        for point in points:
            name = point.name.removeprefix("rig.")
            value, at = self._seen[name] if self.poll else (self.values[name], None)
            readings[point] = Reading(error=Text.of("refused")) if value is BROKEN else Reading(value, at=at)
        return readings

    def send(self, command):
        name = command.name.removeprefix("rig.") + "".join(f" {value}" for _, value in command.args)
        self.sent.append(name)
        self.log.append(f"send {name}")
        if name in self.failing:
            raise self.failing[name]
        for delay, point, value in self.script.get(name, ()):
            self.clock.call_later(delay, lambda point=point, value=value: self.values.update({point: value}))


class Live:
    """A Rig on the real clock, at ten times life. `shown` counts the readings that each point was true in."""

    name, poll, timeout, max_gap, continuous = "rig", 0.01, 5.0, 100.0, False

    def __init__(self, script=None):
        self.clock, self.script, self.log, self.shown = RealClock(10), script or {}, [], Counter()
        self._changes = []

    def driver_for(self, target):
        return self

    def set(self, point, value, delay=0):
        self._changes = sorted([*self._changes, (self.clock.now() + delay, f"rig.{point}", value)])

    def read(self, points):
        values = {name: value for at, name, value in self._changes if at <= self.clock.now()}
        self.shown.update(name.removeprefix("rig.") for name, value in values.items() if value)
        return {point: Reading(values.get(point.name, False)) for point in points}

    def send(self, command):
        for delay, point, value in self.script.get(command.name.removeprefix("rig."), ()):
            self.set(point, value, delay)


class Person:
    """Gives the replies in order: `ok`, `done`, `declined`, `nok why`, `value 3`; a function is given the person.

    Asked for a NOK's reason, they give none unless the next reply is `because why`, or a function.
    """

    attended = True

    def __init__(self, *replies):
        self.replies, self.asked, self.withdrawn, self.open = deque(replies), [], [], deque()

    def ask(self, prompt):
        self.asked.append(prompt)
        self.open.append(prompt)

    def withdraw(self, prompt_id):
        self.withdrawn.append(prompt_id)
        self.open = deque(prompt for prompt in self.open if prompt.id != prompt_id)

    def answers(self, timeout):
        if not self.open:
            return []
        if self.open[0].kind == "review" and not self.replies:
            return [Answer(self.open.popleft().id, Reply.DONE, "tester-1")]
        if self.open[0].kind == "reason" and not (self.replies and _may_explain(self.replies[0])):
            return [Answer(self.open.popleft().id, Reply.DECLINED, "tester-1")]
        reply = self.replies.popleft()
        return reply(self) or [] if callable(reply) else [answer(self.open.popleft(), reply)]


class Agreeable:
    """Does what is asked and finds all well; where a value must be typed, one that meets the limit."""

    attended = True

    def __init__(self):
        self.given, self.asked = [], []

    def ask(self, prompt):
        self.asked.append(prompt)
        value = ""
        if prompt.value_required:
            near = (v + step for v in prompt.limit.operands for step in (0, 1, -1))
            value = str(next(filter(prompt.limit.met_by, near)))
        reply = Reply.OK if prompt.kind == "question" else Reply.DONE
        self.given.append(Answer(prompt.id, reply, "tester-1", value=value))

    def withdraw(self, prompt_id):
        pass

    def answers(self, timeout):
        given, self.given = self.given, []
        return given


def _may_explain(reply):
    return callable(reply) or reply.startswith("because")


def answer(prompt, reply):
    word, _, rest = reply.replace("because", "done", 1).partition(" ")
    return Answer(prompt.id, Reply(word), "tester-1", **{"value" if word == "value" else "note": rest})


class Memory:
    """Recorder. It fails, as on a full disk, from the first call that `fails_at` names."""

    def __init__(self, log, fails_at=None):
        self.log, self.results, self.events, self.debts, self.settled = log, [], [], {}, {}
        self._fails_at, self._broken = fails_at, False

    def _write(self, entry):
        self._broken = self._broken or entry == self._fails_at
        if self._broken:
            raise OSError("disk full")
        self.log.append(entry)

    def result(self, *results):
        for result in results:
            self._write(f"record {result.check}")
        self.results += results

    def event(self, event):
        self.events.append(event)

    def owe(self, debt):
        self._write(f"owe {debt.undo.name}")
        self.debts[str(len(self.debts))] = debt
        return str(len(self.debts) - 1)

    def settle(self, debt_id, how, by):
        self._write(f"settle {self.debts[debt_id].undo.name}")
        self.settled[debt_id] = how

    def authorise_undo(self, debt):
        pass

    def authorise(self, command):
        pass

    @property
    def open(self):
        return [str(debt.undo.name) for debt_id, debt in self.debts.items() if debt_id not in self.settled]


def run(folder, body, rig, person=None, record=None, sections=None, around_step=None, **context):
    case = Project.open(project(folder, body)).case("t", {"train": "0101"})
    context |= {"operator": person} if person else {}
    context.setdefault("stop", Stop())
    return run_case(
        case, RunContext(rig, record or Memory(rig.log), **context), sections=sections, around_step=around_step
    )


def verdicts(outcome):
    return {name: str(result.verdict) for name, result in outcome.results.items()}


def lost():
    return LinkError(Text.of("no reply"))
