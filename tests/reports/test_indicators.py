import re
from datetime import date, timedelta
from fractions import Fraction

import pytest
from rig import Person
from support import faoctl, faoctl_json, write

from faoctl.engine.stop import Stop
from faoctl.errors import InputError
from faoctl.planning import check_plans, checklist_ids, load_checklist
from faoctl.record import open_record
from faoctl.record.daily_log import keep_days, kept_days
from faoctl.record.exchange import export, merge
from faoctl.reports.indicators import indicators, log_columns
from faoctl.reports.indicators.log_file import read_log, write_template
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import LIBRARY, Project
from faoctl.spec.snapshot import scenario_digest
from faoctl.tables import read_sheets

COLUMNS = log_columns(Project(LIBRARY))
MONTH = [date(2027, 2, 10) + timedelta(n) for n in range(30)]
SCENARIO = """
    id: timed
    family: fault
    title: Timed
    subjects: [train]
    steps:
      - action: Act
        do: {do}
        expect:
          - {check}
"""
OWN = """
    checklist: ours
    items: [{{id: 1, scenarios: timed}}]
    indicators: [{{id: ours, {origin}: ours, {limit}}}]
"""


def month(**totals):
    """All on its first day."""
    return {day: {name: Fraction(str(n)) * (day == MONTH[0]) for name, n in totals.items()} for day in MONTH}


def rows(desk, **options):
    return {each.indicator.id: each for each in desk.ask(indicators, **options).rows}


def marked(desk, check, do="{command: rig.bypass}", origin="times", limit="at_most: 500 s"):
    files = {"scenarios/timed.yaml": SCENARIO.format(do=do, check=check)}
    write(desk.root, files | {"checklists/ours.yaml": OWN.format(origin=origin, limit=limit)})


def test_each_limit_of_the_standard_is_met_or_missed_by_one_event(desk):
    running = {"train_km": 600_000, "psd_operations": 100_000, "wake_ups": 100, "sleeps": 100, "trips_planned": 100}
    failures = {"fam_exits": 90, "delays": 10, "withdrawals": 18, "signalling_faults": 60, "psd_faults": 6}
    failures["vehicle_faults"] = 59  # 60 is the limit itself, which alone is not allowed
    successes = {"wake_ups_ok": 95, "sleeps_ok": 95, "trips_run": 99}
    for step, state in ((0, "OK"), (1, "NOK")):
        counts = {k: n + step for k, n in failures.items()} | {k: n - step for k, n in successes.items()}
        found = rows(desk, days=month(**running, **counts)).values()
        assert [each.state for each in found if each.indicator.ratio] == [state] * 10


def test_a_value_is_not_rounded_onto_its_limit(desk):
    found = rows(desk, days=month(train_km="199999.9", fam_exits=30))["fam_exit_rate"]
    assert (found.state, found.value_text.en) == ("NOK", "1.500001")
    assert found.counts == {"fam_exits": 30, "train_km": 199999.9}


def test_no_data_is_never_a_pass(desk):
    assert {each.state for each in rows(desk).values()} == {"NO_DATA"}
    assert {each.state for each in rows(desk, days=month(**dict.fromkeys(COLUMNS, 0))).values()} == {"NO_DATA"}
    states = [rows(desk, days=month(train_km=km, delays=0))["service_reliability"].state for km in (59_999, 60_000)]
    assert states == ["NO_DATA", "OK"]


def test_the_window_is_thirty_whole_days(desk):
    days = month(train_km=100_000, fam_exits=0, withdrawals=0)
    days[MONTH[0] - timedelta(1)] = {"train_km": Fraction(1), "fam_exits": Fraction(999)}
    del days[MONTH[5]]["withdrawals"]
    found = rows(desk, days=days)
    assert (found["fam_exit_rate"].state, found["withdrawal_rate"].state) == ("OK", "INCOMPLETE")
    assert "2027-02-15" in found["withdrawal_rate"].remark.zh
    assert rows(desk, days=days, until=MONTH[-2])["fam_exit_rate"].state == "NOK"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("date,train_km,fam_exits\n2027-03-01,8100.5,2\n", "utf-8"),
        (
            "试运行日报\r\n日期;运营里程（万列公里）;退出FAM次数(次);天气\r\n2027年3月1日;0.81005;２;晴\r\n合计;0.81005;2\r\n",
            "gb18030",
        ),
        ("Date\tTrain-km (km)\tExits from FAM\n20270301\t8,100.5\t2\n2027/3/2\n", "utf-16"),
    ],
)
def test_a_log_as_people_save_it(tmp_path, text, encoding):
    (tmp_path / "log.csv").write_bytes(text.encode(encoding))
    assert read_log(tmp_path / "log.csv", COLUMNS) == {date(2027, 3, 1): {"train_km": 8100.5, "fam_exits": 2}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("date,sleeps\n2027-03-01,1\n2027/3/1,1", ":3: 2027-03-01 is listed twice"),
        ("date,sleeps\n2027-03-01,-1", ":2: 'Sleeps tried' cannot be -1"),
        ("date,sleeps\n2027-03-01,1.5", "cannot be 1.5"),
        ("date,sleeps,sleeps_ok\n2027-03-01,1,2", "is more than"),
        ("date,psd_operations\n2027-03-01,24.000", "ambiguous"),
        ("date,sleeps\n46447,1", "not a date"),
        ("date,sleeps\n,1", "not a date"),
        ("date,train_km (miles)\n2027-03-01,1", "cannot be in 'miles'"),
        ("date,weather\n2027-03-01,fine", "no column"),
    ],
)
def test_a_log_that_would_mislead_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_log(write(tmp_path, {"log.csv": text}) / "log.csv", COLUMNS)


def test_a_count_may_group_its_thousands(tmp_path):
    write(tmp_path, {"log.csv": 'date,psd_operations\n2027-03-01,"24,000"'})
    assert read_log(tmp_path / "log.csv", COLUMNS) == {date(2027, 3, 1): {"psd_operations": 24_000}}


@pytest.mark.parametrize(("lang", "as_csv"), [("en", False), ("zh", False), ("zh", True)])
def test_every_heading_of_the_template_is_read_back(tmp_path, lang, as_csv):
    with (tmp_path / "blank").open("wb") as stream:
        write_template(stream, COLUMNS, lang, as_csv=as_csv)
    headings = read_sheets(tmp_path / "blank")[0].rows[0].cells
    write(tmp_path, {"log.csv": ",".join(headings) + "\n2027-03-01" + ",1" * len(COLUMNS)})
    assert read_log(tmp_path / "log.csv", COLUMNS) == {date(2027, 3, 1): dict.fromkeys(COLUMNS, 1)}


def test_a_kept_log_is_corrected_by_a_later_one_and_travels_with_the_record(desk, tmp_path):
    write(desk.root, {"log.csv": "date,train_km,fam_exits\n" + "".join(f"{day},1000.1,0\n" for day in MONTH)})
    assert faoctl("indicators", "--template", "log.csv", cwd=desk.root).returncode == 2
    shown = faoctl_json("indicators", "--log", "log.csv", "--keep", "--by", "tester-1", "--out", "i.md", cwd=desk.root)
    assert (shown["indicators"][0]["verdict"], shown["indicators"][0]["counts"]["train_km"]) == ("OK", 30003)
    assert "30,003" in (desk.root / "i.md").read_text(encoding="utf-8")
    desk.ask(keep_days, {MONTH[3]: {"train_km": Fraction(1), "fam_exits": Fraction(9)}}, by="t", file=("b.csv", b"b"))
    desk.ask(export, tmp_path / "all.faoctl")
    (desk.root / ".faoctl").rename(tmp_path / "old")
    desk.ask(merge, tmp_path / "all.faoctl")
    assert rows(desk)["fam_exit_rate"].state == "NOK"
    desk.site("simulated")
    assert desk.ask(kept_days) == {}


ALARM = "{id: a, text: Seen, point: rig.alarm, becomes: true, within: 500 s, indicator: ours}"


def test_a_time_is_judged_by_its_whole_interval(desk):
    marked(desk, ALARM)
    attempt = desk.run("timed")
    least, most = desk.ask(lambda record: record.attempt(attempt.id).answers["a"][-1].result.delay)
    for limit, state in ((f"at_most: {most} s", "OK"), (f"at_most: {(least + most) / 2:.7f} s", "INCONCLUSIVE")):
        marked(desk, ALARM, limit=limit)
        assert rows(desk)["ours"].state == state
    marked(desk, ALARM)
    desk.site(more="baseline: {vehicle: V2}")
    assert rows(desk)["ours"].state == "NO_DATA"


def test_a_delay_from_a_persons_confirmation_or_a_simulator_is_no_measurement(desk):
    marked(desk, ALARM, do="[{command: rig.bypass}, person]")
    assert desk.run("timed", "done").verdict == "OK"
    assert (rows(desk)["ours"].state, rows(desk)["ours"].counts["not_measured"]) == ("NO_DATA", 1)
    marked(desk, ALARM)
    desk.site("simulated")
    desk.run("timed")
    assert rows(desk)["ours"].state == "OK"
    desk.site("lab")
    assert rows(desk)["ours"].state == "NO_DATA"


def test_typed_times_count_until_their_case_is_retested(desk):
    marked(desk, "{id: a, text: Lag, at_most: 1000 ms, indicator: ours}", limit="at_most: 1 s")
    for typed, train, state in (("1001", "0101", "NOK"), ("900", "0102", "NOK"), ("1000", "0101", "OK")):
        desk.run("timed", f"value {typed}", train=train)
        assert rows(desk)["ours"].state == state
    assert rows(desk)["ours"].value == 1


def test_a_share_keeps_failures_and_counts_a_trial_that_failed_on_the_way(desk):
    first = "{id: a, text: Still, point: rig.speed, at_most: 1 km/h}"
    checks = first + "\n          - {id: b, after: a, text: Woke, indicator: ours}"
    marked(desk, checks, origin="successes", limit="at_least: 50 %")
    desk.fleet.speed = 5
    desk.run("timed", train="0101")
    desk.fleet.speed = 0
    desk.run("timed")  # nobody answers: no trial
    assert rows(desk)["ours"].state == "NOK"
    desk.run("timed", "ok")
    found = rows(desk)["ours"]
    assert (found.state, found.basis.en) == ("OK", "1 of 2 succeeded")
    assert rows(desk, since=date.max)["ours"].state == "NO_DATA"


def test_only_the_wake_ups_that_should_succeed_are_marked():
    project = Project(LIBRARY)
    known = {each.checks for name in checklist_ids(project) for each in load_checklist(project, name).indicators}
    files = (path.read_text(encoding="utf-8") for path in project.layers("scenarios")[0])
    assert {name for text in files for name in re.findall(r"indicator: (\w+)", text)} == known - {""}
    marks = [check.id for check in project.scenario("B.1.3").checks if check.indicator == "wake_up"]
    assert marks == ["wakes-after-faults", "wakes-after-switches", "standby"]


def test_every_response_time_has_a_scenario_that_gives_it_data(tmp_path):
    assert faoctl("init", tmp_path).returncode == 0
    project = Project(tmp_path)
    with open_record(project) as record:
        for name in (f"6.3.{clause}" for clause in range(4, 10)):
            subjects = {role.name: project.site.candidates(role)[0].id for role in project.roles(name)}
            person = Person("value 0.4", "value 0.2")
            run_attempt(project, record, Order(name, subjects, "tester-1"), operator=person, display=None, stop=Stop())
        assert [each.state for each in indicators(record).rows if each.indicator.origin == "times"] == ["OK"] * 7


def test_a_mark_makes_no_retest_due_and_a_misspelt_one_is_an_error(desk):
    digests = set()
    for check in (ALARM.replace(", indicator: ours", ""), ALARM.replace("ours", "our")):
        marked(desk, check)
        digests.add(scenario_digest(Project(desk.root).scenario("timed")))
    assert len(digests) == 1
    with pytest.raises(InputError, match=r"timed\.yaml:9: unknown indicator 'our'; did you mean 'ours'"):
        check_plans(Project(desk.root))
