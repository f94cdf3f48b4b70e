"""A live line with nothing bound, and a pen for filling in its sheets."""

from datetime import timedelta

import pytest
from support import write

from faoctl.engine.protocols import PromptKind, Reply, Skip
from faoctl.record import open_record
from faoctl.results.entries import Medium
from faoctl.running.attempts import Order
from faoctl.sheets.handing_in import hand_in
from faoctl.sheets.issuing import issue, now, prepare
from faoctl.sheets.model import Filled, FilledPage, Written
from faoctl.spec.project import Project

FILES = {
    "adapters/cab.yaml": """
        adapter: cab
        discipline: vehicle
        points:
          speed: {of: train, type: number, unit: km/h, text: {en: Speed, zh: 车速}}
        commands:
          bypass: {of: train, text: {en: Turn the bypass on, zh: 合上旁路}, undo: restore}
          restore: {of: train, text: {en: Turn the bypass off, zh: 断开旁路}}
          isolate: {of: train, text: {en: Isolate the door, zh: 隔离车门}, undo: deisolate}
          deisolate: {of: train, text: {en: Put the door back in service, zh: 解除车门隔离}}
          move: {of: train, text: {en: Move the train, zh: 动车}, hazard: true}
        params:
          cab_gap: {default: 10 mm}
    """,
    "scenarios/creep.yaml": """
        id: creep
        family: fault
        title: {en: Creep with the bypass on, zh: 旁路蠕动}
        subjects: [train]
        requires: [{text: {en: The track is clear, zh: 轨行区已出清}}]
        steps:
          - action: {en: Bypass the loop, zh: 旁路回路}
            do: {command: cab.bypass}
            expect:
              - {id: lamp, row: 1, text: {en: The lamp is lit, zh: 指示灯亮}, discipline: vehicle}
              - {id: alarm, row: 2, text: {en: The alarm shows, zh: 显示报警}, discipline: iscs}
          - action: {en: Move off, zh: 动车}
            do: {command: cab.move}
            expect:
              - {id: slow, row: 3, text: The train is slow, point: cab.speed, at_most: 3 km/h, within: 5 s}
              - {id: stops, row: 4, text: {en: The train stops, zh: 列车停车}, critical: true}
          - action: {en: Isolate a door, zh: 隔离车门}
            do: {command: cab.isolate}
            expect:
              - {id: sign, row: 5, text: {en: The sign shows, zh: 显示隔离标志}, discipline: vehicle}
              - {id: gap, row: 6, text: {en: The gap is small, zh: 门缝足够小}, at_most: $cab_gap}
    """,
    "scenarios/blocks.yaml": """
        id: blocks
        family: fault
        title: Two blocks and a second section
        subjects: [train]
        sections:
          - id: cab
            title: Cab
            steps:
              - for_each: [a, b]
                as: n
                independent: true
                steps:
                  - {action: Bypass $n, do: {command: cab.bypass}, expect: [{id: on-$n, text: Lamp $n lit}]}
                  - {action: Restore $n, do: {command: cab.restore}, expect: [{id: off-$n, text: Lamp $n out}]}
          - id: saloon
            title: Saloon
            steps:
              - {action: Read, expect: [{id: sign, text: Sign shown}]}
    """,
    "scenarios/survey.yaml": """
        id: survey
        family: fault
        title: Rows and values with nothing to do, and one undo for several commands
        subjects: [train]
        steps:
          - action: Look
            expect:
              - {id: clean, text: It is clean}
              - {id: wide, text: It is wide, at_least: 800 mm}
              - {id: safe, text: It is safe, critical: true}
          - for_each: [a, b, c]
            independent: true
            steps: [{action: Bypass $item, do: {command: cab.bypass}, expect: [{id: lit-$item, text: Lamp lit}]}]
    """,
}
ROUND = "B.29.1-4"


class Line:
    """A project folder. Every call opens it anew, as a command would."""

    def __init__(self, root, doors=3):
        self.root, self._doors = write(root, FILES), doors
        self.site()

    def site(self, more="", name="{en: Line 5, zh: 5 号线}"):
        doors = ", ".join(f"{{id: {n + 1}, car: {n // 8 + 1}, intercom: {n // 2 + 1}}}" for n in range(self._doors))
        subjects = f"  train: [0101, 0102]\n  section: [{{id: S1, use: running}}]\n  door: [{doors}]\n"
        write(self.root, {"site.yaml": f"name: {name}\nkind: live\nsubjects:\n{subjects}{more}\n"})

    def record(self):
        return open_record(Project(self.root))

    def ask(self, question, *args, **options):
        with self.record() as record:
            return question(record, *args, **options)

    def sheet(self, scenario="creep", *, out=True, tester="tester-1", train="0101", by_hand=False, **order):
        subjects = {"train": train} | ({"section": "S1"} if scenario == ROUND else {})
        order, medium = Order(scenario, subjects, tester, "WP-7", **order), Medium.PHONE if out else Medium.PAPER
        sheet = self.ask(prepare, order, medium, as_round=scenario == ROUND, by_hand=by_hand)
        if out:
            self.ask(issue, sheet, check_out=True)
        return sheet

    def hand_in(self, pen, by="tester-1"):
        return self.ask(hand_in, pen.sheet, pen.filled, by=by)

    def state(self, scenario="creep", **subjects):
        return self.ask(lambda record: record.case_state(scenario, {"train": "0101", **subjects}))

    def verdicts(self, attempt):
        answers = self.ask(lambda record: record.attempt(attempt)).answers
        return {check: str(each[-1].result.verdict) for check, each in answers.items()}

    def debts(self):
        return [(debt.debt.text.en, debt.running) for debt in self.ask(lambda record: record.open_debts())]


class Pen:
    """Writes on a sheet, a millisecond apart. Keys are given by their end, such as `step/1` or `lamp`."""

    def __init__(self, sheet, at=None):
        self.sheet, self.at, self.filled = sheet, at or now(), Filled(sheet.id, {})

    def write(self, name, reply, note="", *, page=0, value="", skip="stop"):
        entries = self.sheet.pages[page].entries
        keys = [*(e.key for e in entries), *(f"{e.section}/check/{row.id}" for e in entries for row in e.rows)]
        keys += self.sheet.pages[page].undos
        key = next(key for key in keys if key == name or key.partition("[")[0].endswith(f"/{name}"))
        in_setup = any(
            key == entry.key or key.rpartition("/")[2] in [r.id for r in entry.rows] for entry in self.sheet.setup
        )
        self.at += timedelta(milliseconds=1)
        on = self.filled.setup if in_setup else self.filled.pages.setdefault(page, FilledPage())
        on.answers.append(Written(key, reply and Reply(reply), self.at, note, value, Skip(skip)))
        return self

    def done(self, *names, page=0):
        for name in names:
            self.write(name, "done", page=page)
        return self

    def all_well(self, *pages, but=()):
        for page in pages or range(len(self.sheet.pages)):
            setup = [] if self.filled.setup.answers else self.sheet.setup
            for entry in (*setup, *self.sheet.entries(self.sheet.pages[page])):
                if not any(name in entry.key for name in but):
                    question = entry.kind is PromptKind.QUESTION
                    value = good_value(entry.rows[0].measure) if question else ""
                    self.write(entry.key, "ok" if question else "done", page=page, value=value)
        return self


def good_value(limit):
    tried = (each + step for each in limit.operands for step in (0, 1, -1)) if limit else ()
    return next((str(value) for value in tried if limit.met_by(value)), "")


@pytest.fixture
def line(tmp_path, monkeypatch):
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    return Line(tmp_path / "project")
