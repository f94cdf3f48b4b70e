"""A log proves one subject, once, on the software of its own date."""

import os
from datetime import UTC, datetime, timedelta

import pytest
from support import faoctl, write

from faoctl.record import Record
from faoctl.record.exchange import export, merge
from faoctl.record.punch import punch_items
from faoctl.record.sites import rename_line
from faoctl.record.verify import verify
from faoctl.running.baselines import set_baseline

LONG_AGO = datetime(2024, 3, 1, 2, tzinfo=UTC)
SITE = """
    name: Line 5
    kind: lab
    subjects: {{train: [{{id: "0101", start: 0}}, {{id: "0102", start: 20}}]}}
    links: {{log: {{driver: replay, file: "{file}"{link}}}}}
    bind:
      rig.alarm: {{link: log, signal: "{alarm}", map: {{0: false, 1: true}}}}
      rig.software: {{link: log, signal: software}}
      rig.bypass: {{link: log, signal: "{switch}", becomes: 1}}
      rig.restore: {{link: log, signal: "{switch}", becomes: 0}}
    {more}
"""
SCENARIO = """
    {id: %s, family: fault, title: Alarm, subjects: [train], steps: [{action: Bypass, do: {command: rig.bypass},
     expect: [{id: alarm, text: It shows, point: rig.alarm, becomes: true, within: 2 s, indicator: wake_up}]}]}
"""


def site(desk, more="", file="{train}.csv", link="", alarm="alarm", switch="on"):
    scenarios = {f"scenarios/{name}.yaml": SCENARIO % name for name in ("alarm", "twin")}
    write(desk.root, {"site.yaml": SITE.format(**locals()), **scenarios})


def log(desk, name, start=LONG_AGO, delay=5, rows=400, software="V1", encoding="utf-8"):
    """The switch is on from 2 s to 6 s of every 20 s, and the alarm follows after so many tenths of a second."""
    lines = ["time,on,alarm,on_0101,on_0102,alarm_0101,alarm_0102,software"]
    for n in range(rows):
        time = (start + timedelta(seconds=n / 10)).isoformat() if start else n / 10
        on, alarm = int(20 <= n % 200 < 60), int(20 + delay <= n % 200 < 60)
        lines.append(f"{time},{on},{alarm},{on},{on},{alarm},{alarm},{software}")
    (desk.root / name).write_text("\n".join(lines), encoding=encoding)


def soon():
    return datetime.now(UTC) + timedelta(seconds=5)


@pytest.mark.parametrize("copy", [{}, {"encoding": "utf-16"}, {"rows": 300}])
@pytest.mark.parametrize("scenario", ["alarm", "twin"])
def test_a_copy_or_another_export_of_a_log_proves_no_second_train(desk, copy, scenario):
    site(desk)
    log(desk, "0101.csv")
    log(desk, "0102.csv", **copy)
    assert desk.run("alarm").verdict == "OK"
    second = desk.run(scenario, train="0102")
    assert (second.verdict, desk.state(scenario, "0102").verdict) == ("INCOMPLETE", "INCOMPLETE")
    assert "already judged for alarm (train 0101)" in second.outcome.reason.en
    assert desk.ask(Record.attempt, second.id).attempt.verdict == "INCOMPLETE"
    log(desk, "0102.csv", LONG_AGO + timedelta(hours=1))
    assert desk.run(scenario, train="0102").state.verdict == "OK"
    assert desk.ask(verify).problems == []


@pytest.mark.parametrize(
    "how", [{"alarm": "alarm_{train}", "switch": "on_{train}"}, {"link": ', start: "{train.start}"'}]
)
def test_one_log_holds_two_trains_under_other_signals_or_at_other_times(desk, how):
    site(desk, file="both.csv", **how)
    log(desk, "both.csv", start=None)
    assert [desk.run("alarm", train=train).state.verdict for train in ("0101", "0102")] == ["OK", "OK"]


def test_one_log_proves_several_scenarios_of_its_train(desk):
    site(desk)
    log(desk, "0101.csv")
    assert [desk.run(name).state.verdict for name in ("alarm", "twin", "alarm")] == ["OK"] * 3
    rate = faoctl("indicators", "--json", cwd=desk.root).stdout
    assert '"trials":2,"succeeded":2' in rate


def test_a_log_that_two_laptops_used_counts_once_after_a_merge(desk, tmp_path):
    other = type(desk)(tmp_path / "other", desk.fleet)
    for laptop, train in ((desk, "0101"), (other, "0102")):
        site(laptop)
        log(laptop, f"{train}.csv")
        assert laptop.run("alarm", train=train).verdict == "OK"
    with desk.record() as watching:
        watching.case_states()
        other.ask(export, tmp_path / "other.faoctl")
        desk.ask(merge, tmp_path / "other.faoctl")
        assert [case.verdict for case in watching.case_states()] == ["OK", "INCOMPLETE"]


def test_only_a_later_recording_closes_a_nok(desk):
    site(desk)
    log(desk, "0101.csv", delay=30)
    assert desk.run("alarm").verdict == "NOK"
    log(desk, "0101.csv", LONG_AGO - timedelta(days=1))
    older = desk.run("alarm")
    assert (older.verdict, older.state.verdict, "no retest" in older.outcome.reason.en) == ("INCOMPLETE", "NOK", True)
    log(desk, "0101.csv", LONG_AGO + timedelta(days=1))
    assert desk.run("alarm").state.verdict == "OK"
    assert [item.state for item in desk.ask(punch_items)] == ["closed"]


@pytest.mark.parametrize("upgrade", ["site.yaml", "command"])
def test_a_log_from_before_an_upgrade_is_no_retest(desk, upgrade):
    def install(version):
        site(desk, f"baseline: {{vehicle: {version}}}" if upgrade == "site.yaml" else "")
        if upgrade == "command":
            desk.ask(set_baseline, {"vehicle": version}, by="supervisor-1")

    install("V1")
    log(desk, "0101.csv")
    assert desk.run("alarm").state.verdict == "OK"
    install("V2")
    for start in (LONG_AGO, LONG_AGO + timedelta(days=1)):
        log(desk, "0101.csv", start)
        again = desk.run("alarm")
        assert (again.verdict, again.state.upgraded) == ("INCOMPLETE", ("vehicle",))
    form = faoctl("report", "--attempt", again.id, "--format", "md", "--out", "-", cwd=desk.root).stdout
    assert ("log 0101.csv of 2024-03-0" in form, "Baseline: vehicle V2" in form) == (True, False)
    log(desk, "0101.csv", soon())
    assert desk.run("alarm").state.verdict == "OK"


def test_since_tells_when_a_version_was_installed(desk):
    site(desk, "baseline: {vehicle: V1}")
    log(desk, "0101.csv")
    desk.run("alarm")
    site(desk, "baseline: {vehicle: {version: V2, since: 2024年2月1日}}")
    assert desk.run("alarm").state.retest_due  # it was judged on V1 already
    log(desk, "0101.csv", LONG_AGO + timedelta(days=1))
    assert desk.run("alarm").state.verdict == "OK"


def test_a_log_without_dates_goes_by_its_file(desk):
    site(desk)
    desk.ask(set_baseline, {"vehicle": "V2"}, by="supervisor-1", since=LONG_AGO)
    log(desk, "0101.csv", start=None)
    os.utime(desk.root / "0101.csv", (0, LONG_AGO.timestamp() - 60))
    assert desk.run("alarm").state.retest_due
    log(desk, "0101.csv", start=None, delay=6)
    assert desk.run("alarm").state.verdict == "OK"
    assert "without a date" in faoctl("status", cwd=desk.root).stdout


def test_an_old_log_does_not_bring_its_version_back(desk):
    site(desk, "baseline: {vehicle: {point: rig.software}}")
    log(desk, "0101.csv", LONG_AGO + timedelta(days=9), software="V2")
    assert desk.run("alarm").state.verdict == "OK"
    log(desk, "0101.csv", software="V1")
    assert desk.run("twin").state.upgraded == ("vehicle[train=0101]",)
    assert desk.state("alarm").verdict == "OK"


RESAVED = {
    "decimal commas": lambda n, cells: [*cells[:-1], cells[-1].replace(".", ",")],
    "columns in another order": lambda n, cells: cells[::-1],
    "an empty column": lambda n, cells: [*cells, "" if n else "remark"],
    "a column of row numbers": lambda n, cells: [str(n) if n else "序号", *cells],
    "a column less": lambda n, cells: cells[:-1],
}


@pytest.mark.parametrize("how", RESAVED)
def test_a_log_that_was_tidied_in_a_spreadsheet_is_the_same_recording(desk, how):
    site(desk)
    log(desk, "0101.csv", software="1.5")
    rows = [line.split(",") for line in (desk.root / "0101.csv").read_text(encoding="utf-8").splitlines()]
    write(desk.root, {"0102.csv": "\n".join(";".join(RESAVED[how](n, cells)) for n, cells in enumerate(rows))})
    without_software = (desk.root / "site.yaml").read_text(encoding="utf-8").replace("rig.software", "# ")
    write(desk.root, {"site.yaml": without_software})
    assert desk.run("alarm").verdict == "OK"
    assert "already judged for alarm (train 0101)" in desk.run("alarm", train="0102").outcome.reason.en


def test_two_trains_that_were_logged_at_the_same_time_differ_in_some_column(desk):
    site(desk)
    log(desk, "0101.csv")
    log(desk, "0102.csv", software="V2")
    assert [desk.run("alarm", train=train).verdict for train in ("0101", "0102")] == ["OK", "OK"]


@pytest.mark.parametrize("limits", [("2 s", "0.2 s"), ("0.2 s", "2 s")])
def test_a_log_that_is_judged_again_is_one_try_and_its_failure_counts(desk, limits):
    site(desk)
    log(desk, "0101.csv")
    for limit in limits:
        write(desk.root, {"scenarios/alarm.yaml": (SCENARIO % "alarm").replace("2 s", limit)})
        desk.run("alarm")
    assert '"trials":1,"succeeded":0,"failed":1' in faoctl("indicators", "--json", cwd=desk.root).stdout


def test_the_logs_in_a_copied_folder_prove_nothing_for_the_next_line(desk):
    site(desk)
    log(desk, "0101.csv")
    assert desk.run("alarm").verdict == "OK"
    write(desk.root, {"site.yaml": (desk.root / "site.yaml").read_text(encoding="utf-8").replace("Line 5", "Line 6")})
    again = desk.run("alarm")
    assert (again.verdict, again.state.verdict) == ("INCOMPLETE", "INCOMPLETE")
    assert "already judged for another line" in again.outcome.reason.en
    desk.ask(rename_line, "Line 5", by="supervisor-1", reason="It is the same line")
    assert desk.state("alarm").verdict == "OK"


def test_a_since_that_was_left_from_the_last_version_does_not_date_the_next(desk):
    site(desk, "baseline: {vehicle: {version: V1, since: 2024-02-01}}")
    log(desk, "0101.csv")
    assert desk.run("alarm").state.verdict == "OK"
    site(desk, "baseline: {vehicle: {version: V2, since: 2024-02-01}}")
    log(desk, "0102.csv", LONG_AGO + timedelta(hours=1))
    assert [desk.run("alarm", train="0102").state.upgraded for _ in range(2)] == [("vehicle",)] * 2
    site(desk, "baseline: {vehicle: {version: V2, since: 2024-04-01}}")
    log(desk, "0102.csv", LONG_AGO + timedelta(days=40))
    assert desk.run("alarm", train="0102").state.verdict == "OK"


def test_an_old_log_does_not_replace_a_version_that_was_read_from_the_train_since(desk):
    desk.site(more="baseline: {vehicle: {point: rig.software}}")
    assert desk.run("bypass").verdict == "OK"
    site(desk, "baseline: {vehicle: {point: rig.software}}")
    log(desk, "0101.csv", software="V1")
    assert desk.run("alarm").state.upgraded == ("vehicle[train=0101]",)
    assert desk.state("bypass").verdict == "OK"
