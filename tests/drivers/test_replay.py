import hashlib
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

SCENARIOS = {
    "scenarios/brake.yaml": """
        {id: brake, family: fault, title: Brake, subjects: [train], steps: [{action: Brake,
          do: {command: rig.apply_brake},
          expect: [{id: it, text: It brakes, point: rig.brake, becomes: true, within: 55 ms}]}]}
    """,
    "scenarios/still.yaml": """
        {id: still, family: fault, title: Still, subjects: [train], steps: [{action: Brake,
          do: {command: rig.apply_brake},
          expect: [{id: it, text: It stands, point: rig.speed, at_most: 0 km/h, for: 2 s}]}]}
    """,
}
BIND = """
bind:
  rig.apply_brake: {link: log, signal: 指令, becomes: 1}
  rig.brake: {link: log, signal: brake}
  rig.speed: {link: log, signal: speed}
"""


def stamp(ms):
    return (
        f"2026-03-04 23:59:{58 + ms // 1000:02}.{ms % 1000:03}"
        if ms < 2000
        else f"2026-03-05 00:00:{ms // 1000 - 2:02}.{ms % 1000:03}"
    )


def samples(step, delay=40, given=1003, end=4000, stamp=stamp, speed=lambda ms: 0):
    rows = (f"{stamp(ms)},{int(ms >= given)},{int(ms >= given + delay)},{speed(ms)},{ms}" for ms in range(0, end, step))
    return "\n".join(["时间,指令,Brake,speed (km/h),life", *rows])


def changes(*rows):
    rows = [(1, "指令", 0), (1, "brake", 0), (1, "speed", 0), *rows]
    return "\n".join(["time,tag,state", *(f"{stamp(ms)},{name},{value}" for ms, name, value in rows)])


@pytest.fixture
def judge(site):
    def judge(scenario, log, link="", bind=BIND):
        judge.rig = site(
            f"links: {{log: {{driver: replay, file: '{{train}}.csv', {link}}}}}{bind}", {"0X001.csv": log, **SCENARIOS}
        )
        return judge.rig.run(scenario).results["it"]

    return judge


CHANGES = "rows: changes, name: tag, value: state"


@pytest.mark.parametrize(
    ("step", "delay", "verdict"),
    [(5, 40, "OK"), (5, 70, "NOK"), (5, 54, "INCONCLUSIVE"), (200, 40, "INCONCLUSIVE"), (200, 700, "NOK")],
)
def test_rows_prove_only_what_their_spacing_allows(judge, step, delay, verdict):
    assert judge("brake", samples(step, delay)).verdict == verdict


@given(step=st.integers(2, 120), delay=st.integers(0, 200), at=st.integers(130, 400), sampled=st.booleans())
def test_the_recorded_interval_holds_the_true_delay(judge, step, delay, at, sampled):
    if sampled:
        result = judge("brake", samples(step, delay, at, 900))
    else:  # stamps that are cut to 10 ms
        rows = [(at // 10 * 10, "指令", 1), ((at + delay) // 10 * 10, "brake", 1), (900, "speed", 0)]
        result = judge("brake", changes(*rows), f"{CHANGES}, resolution: 10 ms")
    assert result.verdict != ("NOK" if delay <= 55 else "OK")
    assert result.delay or delay + 2 * step > 55
    assert not result.delay or result.delay[0] <= delay / 1000 <= result.delay[1]


def test_an_unreadable_cell_before_the_command_leaves_its_time_open(judge):
    log = re.sub(r"(58\.9[5-9].|59\.000),0,", r"\1,#N/A,", samples(5))
    result = judge("brake", log)
    assert (result.verdict, result.delay[1]) == ("INCONCLUSIVE", 0.1)


def test_a_log_whose_bits_were_saved_as_floats(judge):
    assert judge("brake", re.sub(r",([01])(?=,)", r",\1.0", samples(5))).delay == (0.035, 0.045)


def test_the_file_and_its_lines_are_cited(judge):
    log = samples(5)
    result, digest = judge("brake", log), hashlib.sha256(log.encode()).hexdigest()
    assert result.delay == (0.035, 0.045)
    assert result.samples[-1].origin == f"0X001.csv:211 sha256:{digest[:16]}"
    ((name, citation),) = judge.rig.connection.evidence()
    assert name == "log-citation.txt"
    assert f"sha256: {digest}\nlines read: 2-211\ncommand: 指令 = 1: 0X001.csv:203" in citation.decode()
    assert not judge.rig.connection.simulated


@pytest.mark.parametrize(
    "spelling",
    [
        lambda ms: stamp(ms).replace("-", "/"),
        lambda ms: stamp(ms).replace(" ", "T") + "+08:00",
        lambda ms: stamp(ms)[11:],
        lambda ms: f"{ms / 1000:.3f}",
        lambda ms: 1_772_000_000_000 + ms,
    ],
)
@pytest.mark.parametrize("order", [1, -1])
def test_spellings_of_time_across_midnight_oldest_or_newest_first(judge, spelling, order):
    header, *rows = samples(10, 30, 1985, stamp=spelling).split("\n")
    assert judge("brake", "\n".join([header, *rows[::order]])).delay == (0.02, 0.04)


def without(log, first, last):
    lines = log.split("\n")
    return "\n".join(lines[:first] + lines[last:])


@pytest.mark.parametrize(
    ("log", "link", "verdict", "cause"),
    [
        (samples(100), "heartbeat: {signal: life}", "OK", ""),
        (samples(100, speed=lambda ms: int(ms == 2000)), "", "NOK", "not held"),
        (without(samples(100), 18, 24), "", "INCONCLUSIVE", "gap"),
        (samples(100, end=2500), "", "INCONCLUSIVE", "stale"),
        (samples(100, speed=lambda ms: "#N/A" if ms == 2000 else 0), "", "INCONCLUSIVE", "wrong type"),
        (samples(100, speed=lambda ms: "" if ms > 1500 else 0), "", "INCONCLUSIVE", "stale"),
        (samples(100), "heartbeat: {signal: brake}", "INCONCLUSIVE", "frozen"),
        (
            samples(100, stamp=lambda ms: ms // 1000, speed=lambda ms: int(ms == 2300), end=9000),
            "",
            "INCONCLUSIVE",
            "several values",
        ),
        (samples(100, given=9000), "", "INCONCLUSIVE", "does not show the command"),
        (samples(100, given=0), "", "INCONCLUSIVE", "does not show the command"),
        (changes((1000, "指令", 1), (9000, "other", 1)), CHANGES, "OK", ""),
        (changes((1000, "指令", 1), (2500, "other", 1)), CHANGES, "INCONCLUSIVE", "ends here"),
        (
            changes((1000, "指令", 1), (2000, "speed", 1), (2001, "speed", 0), (9000, "x", 1)),
            CHANGES,
            "NOK",
            "not held",
        ),
        (
            changes((1000, "指令", 1), (2000, "speed", 1), (2000, "speed", 0), (9000, "x", 1)),
            CHANGES,
            "INCONCLUSIVE",
            "several",
        ),
    ],
    ids=lambda value: value[-24:],
)
def test_what_a_log_does_not_show_is_never_ok(judge, log, link, verdict, cause):
    result = judge("still", log, link)
    assert result.verdict == verdict
    assert cause in result.reason.en


@pytest.mark.parametrize(("delay", "verdict"), [(54, "OK"), (55, "INCONCLUSIVE"), (57, "NOK")])
def test_a_log_of_changes_is_as_exact_as_its_stamps(judge, delay, verdict):
    assert (
        judge("brake", changes((1000, "指令", 1), (1000 + delay, "brake", 1), (3000, "x", 0)), CHANGES).verdict
        == verdict
    )


def test_start_chooses_among_several_trials_and_a_time_can_stand_for_a_command(judge):
    trials = [
        (500, "指令", 1),
        (600, "brake", 1),
        (900, "指令", 0),
        (950, "brake", 0),
        (2500, "指令", 1),
        (2520, "brake", 1),
    ]
    assert judge("brake", changes(*trials), CHANGES).verdict == "NOK"
    assert judge("brake", changes(*trials), f"{CHANGES}, start: '00:00:00'").verdict == "OK"
    noted = BIND.replace("signal: 指令, becomes: 1", "at: '23:59:58.570'")
    assert judge("brake", changes(*trials), CHANGES, noted).delay == (0.029, 0.031)


@pytest.mark.parametrize(
    ("log", "problem"),
    [
        (samples(100).replace("Brake", "Break"), "site.yaml:8: unknown signal of the log 'brake'"),
        (samples(100).replace("23:59:58.300", "soon"), "0X001.csv:5: "),
        (samples(100).replace("23:59:58.300", "23:59:58.100"), "0X001.csv:5: time goes back"),
        (samples(100).replace("2026-03-0", "03/04/202"), "0X001.csv:2: the date '03/04/2024' is ambiguous"),
    ],
    ids=["column", "time", "order", "date"],
)
def test_a_wrong_log_is_named_with_its_line(site, log, problem):
    (found,) = site(f"links: {{log: {{driver: replay, file: '{{train}}.csv'}}}}{BIND}", {"0X001.csv": log}).problems()
    assert found.startswith(problem)


def test_a_log_that_is_still_to_come_fails_only_its_own_case(judge):
    judge("brake", samples(5))
    with pytest.raises(Exception, match="cannot read the file"):
        judge.rig.read("brake", train="0X002")


@pytest.mark.parametrize(("moving", "verdict"), [(range(500), "OK"), (range(500, 4000), "NOT_RUN")])
def test_a_precondition_is_judged_just_before_the_trial(site, moving, verdict):
    brake = SCENARIOS["scenarios/brake.yaml"].replace("steps:", "requires: [{point: rig.speed, is: 0 km/h}], steps:")
    log = samples(5, given=3003, speed=lambda ms: 30 * (ms in moving))
    rig = site(f"links: {{log: {{driver: replay, file: a.csv}}}}{BIND}", {"a.csv": log, "scenarios/brake.yaml": brake})
    assert rig.run("brake").results["it"].verdict == verdict


def test_a_signal_is_not_taken_for_one_whose_numbers_are_split_differently(site):
    rig = site(
        """
        links: {it: {driver: replay, file: log.csv}}
        bind: {rig.door_open: {link: it, signal: "door {door}"}}
        """,
        {"log.csv": "time,Door_11-1\n10:00:00,1\n10:00:01,1\n"},
    )
    assert rig.read("door_open", door="11-1") is True
    assert "unknown signal" in str(rig.read("door_open", door="1-11"))
