"""Whatever three laptops do, in whatever order, faoctl shows what the model in `model.py` works out.

For a long run, which draws new examples each time, and prints what they came to:

    FAOCTL_MODEL_EXAMPLES=300 pytest tests/record/test_model.py --timeout 0 -s
"""

import os
import sys
from collections import Counter
from datetime import datetime
from functools import partial
from itertools import count

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule, run_state_machine_as_test
from record.agreement import case_of, check_api, check_forms, check_status, deviation_of, status_of
from record.laptop import Laptop, Performance, Script
from record.model import CASES, ITEMS, TRAINS, Event, Run, Site, checks_of
from sqlalchemy import select

from faoctl.codec import fields_of
from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record import Blocked, tables
from faoctl.record.exchange import export, merge
from faoctl.record.punch import punch_items, waive
from faoctl.record.sites import rename_line
from faoctl.record.verify import verify
from faoctl.reports.overview import overview
from faoctl.results.entries import SignerRole
from faoctl.running import baselines
from faoctl.running.acceptance import sign
from faoctl.running.deviations import rule_on
from faoctl.running.recovery import clear_debts, recover

LONG_RUN = int(os.environ.get("FAOCTL_MODEL_EXAMPLES", "0"))
NOON = datetime.fromisoformat("2025-03-01 12:00").astimezone()
HOURS_AHEAD = (0, 3, -3)
NAMES = ("Line 5", "Line 6", "Line 7")

# What is listed more than once is drawn more often.
laptops = st.sampled_from([0, 0, 0, 1, 1, 2])
cases = st.sampled_from([CASES[0]] * 5 + [CASES[2]] + CASES)
testers = st.sampled_from(["tester-1", "tester-2"])
checks = st.sampled_from(["lamp", "slow", "sign", "opens", "requires-1"])
words = st.sampled_from(["ok", "ok", "ok", "ok", "nok", "na", "na", "declined"])
picks = st.integers(0, 11)
scripts = st.builds(
    Script,
    tester=testers,
    answers=st.fixed_dictionaries(
        dict.fromkeys(["slow", "lamp", "sign", "opens"], words)
        | {"requires-1": st.sampled_from(["ok"] * 6 + ["na", "nok"])}
    ),
    answered_by=st.dictionaries(checks, st.sampled_from(["tester-2", "witness-1"]), max_size=1),
    corrections=st.lists(st.tuples(checks, words, testers), max_size=2),
    sections=st.sampled_from([None, None, None, ("cab",), ("saloon",)]),
    speed=st.sampled_from([0, 0, 0, 0, 9, 9, "unknown"]),
)


class Laptops(RuleBasedStateMachine):
    """Each rule does something on the real record, and tells the model what was done, but not what came of it."""

    def __init__(self, folders, fleet, reached):
        super().__init__()
        self.folder, self.fleet, self.reached = folders.mktemp("line"), fleet, reached
        self.laptops = [Laptop(self.folder / str(n), fleet, hours) for n, hours in enumerate(HOURS_AHEAD)]
        self.minutes, self.changed, self.origins, self.seen = count(), set(), {}, set()

    # Doing things

    def _at(self, laptop):
        self.now = NOON.timestamp() + 3600 * laptop.hours_ahead + 60 * next(self.minutes)
        self.changed.add(laptop)
        return laptop.at(self.now)

    def _note(self, laptop, record, kind, about=(), value=None, by="supervisor-1", **run):
        """The rules leave open which is later of two entries that clocks behind their records wrote, so the model is
        given the record's order. It must be the clock's, unless the record held something later."""
        facts = tables.facts.c
        with record.database.reading() as connection:
            newest = select(facts.stamp, facts.chain).where(facts.position == 0).order_by(facts.number.desc())
            stamp, name = connection.execute(newest).first()
        known = max((each.rank[0] for each in laptop.events), default=0)
        assert known < stamp and 0 <= stamp - max(known, int(self.now * 1e6)) < 1000
        given = {"kind": kind, "about": about, "value": value, "by": by, "id": name, "rank": (stamp, name), **run}
        laptop.events |= {(Run if run else Event)(site=laptop.site, knew=laptop.events, **given)}

    def _run(self, laptop, case, script):
        model, performance = laptop.model, Performance(script)
        if case[1] not in laptop.site.trains:
            return
        if case[0] == "door":
            script.sections = None
        with self._at(laptop) as record:
            if any(run.about[1] == case[1] for run in model.debts()):
                with pytest.raises(Blocked):
                    performance.run(record, self.fleet, case)
                return
            performance.run(record, self.fleet, case)
            self._note(laptop, record, "run", case, model.version(), script.tester, **performance.found(case))

    def _recover(self, laptop):
        for run in laptop.model.debts():
            with self._at(laptop) as record:
                on = {"debt_ids": [debt.id for debt in record.open_debts() if debt.attempt == run.id]}
                if run.about[1] in laptop.site.trains:
                    recover(record.project, record, operator=Nobody(), display=None, stop=Stop(), tester="t", **on)
                else:
                    clear_debts(record, by="tester-1", reason="Switched back by hand", **on)
                self._note(laptop, record, "recover", [run])

    def _waive(self, laptop, case, check):
        with self._at(laptop) as record:
            (item,) = (each for each in punch_items(record) if (case_of(fields_of(each)), each.check) == (case, check))
            waive(record, item.id, by="supervisor-1", reason="Accepted")
            self._note(laptop, record, "waive", laptop.model.unclosed(case, check), check)

    def _decide(self, laptop, deviations, state, by="supervisor-1"):
        with self._at(laptop) as record:
            shown = status_of(record)["deviations"]
            ids = {each["id"] for each in shown if deviation_of(each, self.origins) in deviations}
            chosen = [each for each in overview(record, ["own"]).deviations if each.id in ids]
            decide = partial(rule_on, record, chosen, approved=state == "approved", by=by, reason="Looked into")
            runs = {run.id: run for run in laptop.model.anywhere("run")}
            if state == "approved" and any(check and runs[name].judges[check] == by for _, name, check in deviations):
                with pytest.raises(InputError):
                    decide()
                return
            decide()
            self._note(laptop, record, "decide", deviations, state, by)

    def _sign(self, laptop, item, role, name):
        model = laptop.model
        with self._at(laptop) as record:
            signing = partial(sign, record, load_checklist(record.project, "own"), item, role=SignerRole(role), by=name)
            if (role, name) in model.signers(item):
                signing()
            elif model.may_sign(item, role, name):
                signing()
                self._note(laptop, record, "sign", item, role, name)
            else:
                with pytest.raises(InputError):
                    signing()

    def _merge(self, source, target):
        if not source.events <= target.events:
            export(source.lasting, self.folder / "export.faoctl")
            with self._at(target) as record:
                merge(record, self.folder / "export.faoctl", other_site=source.site[:2] != target.site[:2])
            target.events |= source.events

    def _set_site(self, laptop, site):
        if site != laptop.site:
            laptop.set_site(site, laptop.bound)
            self.changed.add(laptop)

    def _bind(self, laptop, bound):
        if bound != laptop.bound:
            laptop.set_site(laptop.site, bound)

    def _pass_the_rest(self, laptop, items):
        self._recover(laptop)
        for case in CASES:
            begun = laptop.model.runs(case) or case[0] == "loop" or case[1] == TRAINS[0]
            if begun and case[0] in map(ITEMS.get, items) and not laptop.model.done(case):
                self._run(laptop, case, Script())

    def _open_punch(self, laptop):
        return [(c, check) for c in CASES for check, state in laptop.model.punch(c).items() if state == "open"]

    # Rules

    @initialize(passed=st.sampled_from([("1", "2"), ("1",), ()]))
    def begin(self, passed):
        self._pass_the_rest(self.laptops[0], passed)
        for laptop in self.laptops[1:]:
            self._merge(self.laptops[0], laptop)

    @rule(n=laptops, case=cases, script=scripts, bound=st.sampled_from([True, True, False]))
    def run(self, n, case, script, bound):
        self._bind(self.laptops[n], bound)
        self._run(self.laptops[n], case, script)

    @rule(n=laptops, case=cases, script=scripts, writes=st.sampled_from([6, 7, 8, *range(17)]))
    def kill_a_run(self, n, case, script, writes):
        script.dies_after = writes if case[0] == "loop" else writes % 4
        self._run(self.laptops[n], case, script)

    @rule(n=laptops, case=cases, script=scripts, stop_at=st.none() | picks, undo_fails=st.booleans())
    def stop_a_run_or_refuse_its_undo(self, n, case, script, stop_at, undo_fails):
        if stop_at is not None:
            script.answers[checks_of(case)[stop_at % len(checks_of(case))][1]] = "stop"
        script.undo_fails = undo_fails
        self._run(self.laptops[n], case, script)

    @rule(n=laptops, other=st.integers(1, 2), case=cases, by=testers, failing=picks, merged=st.booleans())
    def fail_here_and_pass_there(self, n, other, case, by, failing, merged):
        here, there = self.laptops[n], self.laptops[(n + other) % 3]
        check = checks_of(case)[failing % len(checks_of(case))][1]
        self._run(here, case, Script(by, {check: "nok"}, speed=9 if check == "slow" else 0))
        self._run(there, case, Script())
        if merged:
            self._merge(there, here)

    @rule(n=laptops, case=st.sampled_from([CASES[0], *CASES[:2]]), word=st.sampled_from(["ok", "ok", "na"]), by=testers)
    def unbind_what_failed(self, n, case, word, by):
        laptop = self.laptops[n]
        if not laptop.model.unclosed(case, "slow"):
            self._bind(laptop, True)
            self._run(laptop, case, Script(speed=9))
        self._bind(laptop, False)
        self._run(laptop, case, Script(by, {"slow": word}))

    @rule(n=laptops)
    def recover(self, n):
        self._recover(self.laptops[n])

    @rule(n=laptops, pick=picks)
    def waive(self, n, pick):
        if found := self._open_punch(self.laptops[n]):
            self._waive(self.laptops[n], *found[pick % len(found)])

    @rule(n=laptops, pick=picks, by=st.sampled_from(["supervisor-1", "supervisor-2", "tester-1"]))
    def approve(self, n, pick, by):
        self._decide_one(self.laptops[n], pick, "approved", by)

    @rule(n=laptops, pick=picks)
    def reject(self, n, pick):
        self._decide_one(self.laptops[n], pick, "rejected", "supervisor-2")

    def _decide_one(self, laptop, pick, state, by):
        if found := [each for each, now in laptop.model.deviations().items() if now != state]:
            self._decide(laptop, [found[pick % len(found)]], state, by)

    @rule(n=laptops, version=st.sampled_from(["2.0", "3.0"]), accepted=st.booleans())
    def upgrade(self, n, version, accepted):
        with self._at(self.laptops[n]) as record:
            baselines.set_baseline(record, {"vehicle": version}, by="supervisor-1")
            self._note(self.laptops[n], record, "version", value=version)
        if accepted:
            self.accept_upgrade(n, None)

    @rule(n=laptops, pick=picks)
    def undo_upgrade(self, n, pick):
        laptop = self.laptops[n]
        if versions := laptop.model.versions():
            chosen = versions[-1 - pick % len(versions)]
            with self._at(laptop) as record:
                baselines.take_back(record, chosen.id if pick else None, by="supervisor-1", reason="A mistake")
                self._note(laptop, record, "undo", [chosen])

    @rule(n=laptops, only=st.none() | cases)
    def accept_upgrade(self, n, only):
        laptop, model = self.laptops[n], self.laptops[n].model
        due = [c for c in model.cases() if only in (None, c) and any(map(model.outdated, model.deciding(c).values()))]
        if due:
            with self._at(laptop) as record:
                chosen = [each for each in record.case_states() if case_of(fields_of(each)) in due]
                baselines.accept(record, chosen, by="supervisor-1", reason="The display only")
                runs = [run for case in due for run in model.deciding(case).values()]
                self._note(laptop, record, "accept", runs, model.version())
            self.every_changed_laptop_shows_what_the_model_does()

    def _change_site(self, n, everywhere, **changes):
        for laptop in self.laptops if everywhere else [self.laptops[n]]:
            self._set_site(laptop, laptop.site._replace(**changes))

    @rule(n=laptops, everywhere=st.booleans())
    def change_kind(self, n, everywhere):
        self._change_site(n, everywhere, kind="live" if self.laptops[n].site.kind == "lab" else "lab")

    @rule(n=laptops, everywhere=st.booleans())
    def remove_or_restore_a_train(self, n, everywhere):
        self._change_site(n, everywhere, trains=TRAINS[:1] if self.laptops[n].site.trains == TRAINS else TRAINS)

    @rule(n=laptops, everywhere=st.booleans(), pick=picks, recorded=st.sampled_from([True, True, False]))
    def change_name(self, n, everywhere, pick, recorded):
        self._change_site(n, everywhere, name=[name for name in NAMES if name != self.laptops[n].site.name][pick % 2])
        if recorded:
            self.record_a_renaming(n, pick)

    @rule(n=laptops, pick=picks)
    def record_a_renaming(self, n, pick):
        laptop, model = self.laptops[n], self.laptops[n].model
        names = {run.site.name for run in model.anywhere("run") if run.site.kind == laptop.site.kind}
        if names := sorted(names - model.names):
            with self._at(laptop) as record:
                rename_line(record, names[pick % len(names)], by="supervisor-1", reason="Renamed")
                self._note(laptop, record, "rename", names[pick % len(names)])
            self.every_changed_laptop_shows_what_the_model_does()

    @rule()
    def change_every_site_back(self):
        for laptop in self.laptops:
            self._set_site(laptop, Site())

    @rule(
        n=laptops,
        item=st.sampled_from(list(ITEMS)),
        role=st.sampled_from(["tester", "witness", "witness", "supervisor"]),
        name=st.sampled_from(["witness-1", "tester-1", "tester-2", "supervisor-1"]),
    )
    def sign(self, n, item, role, name):
        self._sign(self.laptops[n], item, role, name)

    @rule(n=laptops, item=st.sampled_from(["1", "1", "2"]), waiving=st.booleans())
    def finish_an_item(self, n, item, waiving):
        """What a team would do to have it signed. Chance alone seldom gets there."""
        laptop = self.laptops[n]
        for case, check in self._open_punch(laptop) if waiving else ():
            self._waive(laptop, case, check)
        self._pass_the_rest(laptop, [item])
        self._sign(laptop, item, "tester", "tester-1")
        if pending := [each for each, state in laptop.model.deviations().items() if state == "pending"]:
            self._decide(laptop, pending, "approved")
        self._sign(laptop, item, "supervisor", "supervisor-1")

    @rule(n=laptops, other=st.integers(1, 2), back=st.booleans())
    def merge(self, n, other, back):
        one, two = self.laptops[n], self.laptops[(n + other) % 3]
        self._merge(two, one)
        if back:
            self._merge(one, two)

    # What must hold

    @invariant()
    def every_changed_laptop_shows_what_the_model_does(self):
        for laptop in (each for each in self.laptops if each in self.changed):
            with laptop.open() as record:
                status = status_of(record)
            check_status(status, laptop.model, self.origins)
            assert status_of(laptop.lasting) == status
            self.seen |= set(situations(laptop.model))
        self.changed.clear()

    def teardown(self):
        try:
            if not sys.exception():
                self._all_agree()
        finally:
            for laptop in self.laptops:
                laptop.close()

    def _all_agree(self):
        first, *others = self.laptops
        check_forms(first.lasting, status_of(first.lasting), first.model, NOON.date())
        for laptop in others:
            self._set_site(laptop, first.site)
            self._merge(laptop, first)
        for laptop in others:
            self._merge(first, laptop)
        self.every_changed_laptop_shows_what_the_model_does()
        status = status_of(first.lasting)
        for laptop in self.laptops:
            assert status_of(laptop.lasting) == status
            assert not verify(laptop.lasting).problems
        check_api(others[0].root, status, first.model)
        check_forms(others[1].lasting, status, first.model, NOON.date())
        self.reached.update(self.seen)


def situations(model):
    """What an example has come to, so that a test which reaches nothing cannot pass."""
    yield f"checklist {model.checklist()}"
    yield from (f"item {model.item(item)}" for item in ITEMS)
    yield from (f"{kind} {state}" for (kind, _, _), state in model.deviations().items())
    yield from ("signature holds" if model.holds(each) else "signature superseded" for each in model.here("sign"))
    if model.here("run") != model.anywhere("run"):
        yield "another site's results"
    for case in model.cases():
        yield from (f"punch item {state}" for state in model.punch(case).values())
        found = {
            "OK after a NOK": model.verdict(case) == "OK" and model.earlier_noks(case),
            "proved by a waiver": model.failing(case) and model.proved(case),
            "due for retest": model.due(case),
            "sections of two runs add up": model.done(case) and len(set(model.deciding(case).values())) > 1,
            "interrupted with a debt": any(not run.ended for run in model.debts()),
            "a later OK that knew nothing of a NOK": any(
                run.verdicts.get(check) == "OK" and run.rank > nok.rank and nok not in run.knew
                for check, nok in model.failing(case).items()
                for run in model.runs(case)
            ),
        }
        yield from (name for name, holds in found.items() if holds)


@pytest.fixture
def reached():
    """In how many examples each situation came about."""
    return Counter()


@pytest.fixture
def machine(tmp_path_factory, fleet, reached, monkeypatch):
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    return lambda: Laptops(tmp_path_factory, fleet, reached)


def test_three_laptops_show_what_the_model_does(machine, reached):
    chosen = settings(
        max_examples=LONG_RUN or 9,
        stateful_step_count=30,
        derandomize=not LONG_RUN,
        phases=[Phase.generate],  # shrinking would take many minutes
    )
    run_state_machine_as_test(machine, settings=chosen)
    print(*(f"{count:5} {name}" for name, count in sorted(reached.items())), sep="\n")
    assert reached.keys() >= {"item passed", "item failed"}


def test_one_chosen_example_comes_to_every_situation(machine, reached):
    """So few drawn examples miss some, and which ones changes with the version of Hypothesis."""
    line, loop, other, door = machine(), *CASES[:3]
    steps = [
        (line.begin, ()),
        (line.finish_an_item, 0, "1", False),
        (line.finish_an_item, 0, "2", False),
        (line.sign, 0, "1", "witness", "tester-1"),
        (line.sign, 0, "1", "witness", "witness-1"),
        (line.merge, 0, 1, True),
        (line.fail_here_and_pass_there, 0, 1, door, "tester-2", 0, True),
        (line.finish_an_item, 0, "2", True),
        (line.kill_a_run, 0, loop, Script(), 6),
        (line.run, 0, door, Script(), True),
        (line.recover, 0),
        (line.run, 0, loop, Script(sections=("cab",), corrections=[("lamp", "na", "tester-2")]), True),
        (line.approve, 0, 0, "tester-2"),
        (line.approve, 0, 0, "supervisor-1"),
        (line.merge, 0, 2, True),
        (line.reject, 2, 0),
        (line.merge, 0, 2, False),
        (line.approve, 0, 0, "supervisor-1"),
        (line.unbind_what_failed, 0, other, "ok", "tester-2"),
        (line.unbind_what_failed, 1, other, "ok", "tester-1"),
        (line.merge, 0, 1, False),
        (line.reject, 0, 0),
        (line.finish_an_item, 0, "1", False),
        (line.upgrade, 0, "2.0", True),
        (line.upgrade, 0, "3.0", False),
        (line.undo_upgrade, 0, 0),
        (line.change_kind, 0, False),
        (line.change_kind, 0, False),
        (line.change_name, 0, True, 0, False),
        (line.record_a_renaming, 0, 0),
        (line.remove_or_restore_a_train, 0, False),
        (line.finish_an_item, 0, "1", False),
        (line.merge, 0, 2, True),
        (line.reject, 2, 3),
    ]
    try:
        for step, *values in steps:
            step(*values)
            line.every_changed_laptop_shows_what_the_model_does()
    finally:
        line.teardown()
    assert reached.keys() >= {
        *("checklist OK", "checklist NOK", "signature holds", "signature superseded", "OK after a NOK"),
        *("a later OK that knew nothing of a NOK", "proved by a waiver", "interrupted with a debt", "due for retest"),
        *(
            "sections of two runs add up",
            "another site's results",
            "renamed_line approved",
            "accepted_upgrade approved",
        ),
        *(f"{kind} {state}" for kind in ("tester_na", "overruled_link") for state in ("approved", "rejected")),
        *("removed_subject pending", "removed_subject approved"),
    }
