import base64
import csv
import hashlib
import io
import json
import struct
from itertools import combinations

import docx
import pytest
from guided import live_project, run_guided
from support import write

from faoctl.codec import dumps, loads
from faoctl.planning import checklist_ids, flow_ids
from faoctl.record import open_record
from faoctl.record.attachments import add_note
from faoctl.reports.boxes import boxes_of, limits_text
from faoctl.reports.findings import Findings
from faoctl.reports.formats import find_format
from faoctl.reports.layout import flat
from faoctl.reports.model import Selection, blank_report, build_report
from faoctl.reports.overview import overview
from faoctl.reports.photos import Turn, without_turn
from faoctl.reports.phrases import folded_texts
from faoctl.results.boxes import BoxVerdict, box_verdict
from faoctl.results.checks import CheckResult, Verdict
from faoctl.results.entries import AboutCheck, ResultEntry
from faoctl.running.rehearsal import rehearse
from faoctl.spec.project import LIBRARY, Project
from faoctl.spec.snapshot import scenario_snapshot
from faoctl.text import EMPTY, Text

OWN = """
    id: own
    family: fault
    title: 自有场景
    subjects: [train]
    sections:
      - id: one
        title: 甲段
        steps:
          - action: 走到车头
          - action: 看灯
            expect:
              - {id: left, row: 2, text: 灯亮（左）}
              - {id: lost, text: 无框}
              - {id: gap, row: 1, text: 间隙, at_most: 10 mm}
          - {action: 听铃, expect: [{id: bell, row: 3, text: 铃响}]}
      - id: two
        title: 乙段
        steps: [{action: 再看灯, expect: [{id: right, row: 2, text: 灯亮（右）}]}]
"""
BLOCKS = """
    id: blocks
    family: fault
    title: 独立步骤
    subjects: [train]
    steps:
      - for_each: [{id: lamp, row: 1, text: 灯亮}, {id: bell, row: 2, text: 铃响}]
        as: each
        independent: true
        steps: [{action: 检查, expect: [{id: "${each.id}", row: "${each.row}", text: "${each.text}"}]}]
"""


@pytest.fixture
def record(tmp_path):
    live_project(write(tmp_path, {"scenarios/own.yaml": OWN, "scenarios/blocks.yaml": BLOCKS}))
    with open_record(Project(tmp_path)) as opened:
        yield opened


def rows_of(report):
    """Number, expected result, result and tester of each box of the last form."""
    table = list(report.sheets())[-1].grids[0]
    return [line[3:] for line in flat(table, "zh")[2:] if line[3]]


def procedure(record, ran):
    return build_report(record, Selection(forms=["procedure"], attempts=[ran.id]))


def written(report, name):
    stream = io.BytesIO()
    find_format(name).write(report, stream, "zh")
    return stream.getvalue()


def test_a_box_is_ok_only_if_all_its_checks_are():
    for verdicts in (each for size in range(6) for each in combinations(Verdict, size)):
        assert (box_verdict(verdicts) is BoxVerdict.OK) == (verdicts == (Verdict.OK,))
        assert (box_verdict(verdicts) is BoxVerdict.NOK) == (Verdict.NOK in verdicts)
    assert box_verdict([Verdict.OK, Verdict.NA]) is BoxVerdict.PARTLY_NA
    assert box_verdict([Verdict.NA, Verdict.NOT_RUN]) is BoxVerdict.INCOMPLETE


@pytest.mark.parametrize(("name", "boxes"), [("B.1.1", 59), ("B.4.1", 5), ("B.29.1-1", 51)])
def test_a_row_for_each_box_of_the_standard_in_its_order(record, name, boxes):
    blank = blank_report(record.project, Selection(scenarios=[name]))
    for report in (blank, procedure(record, run_guided(record, name))):
        assert [row[0] for row in rows_of(report) if row[0] != "–"] == [str(n) for n in range(1, boxes + 1)]


def test_no_check_and_no_step_of_the_library_is_left_off():
    library = Project(LIBRARY)
    for scenario in map(library.scenario, library.scenario_ids()[::4]):
        boxes = boxes_of(scenario_snapshot(scenario))
        assert sorted(check["id"] for box in boxes for check in box.checks) == sorted(c.id for c in scenario.checks)
        assert {step for box in boxes for step in box.steps} == {step.number for step in scenario.steps}


def test_what_is_not_ok_within_a_box_is_named_with_who_and_why(record):
    alarms = [check for check in record.project.scenario("B.1.1").checks if check.row == 8]
    ran = run_guided(record, "B.1.1", {alarms[2].id: ("nok", "无报警"), alarms[5].id: ("na", "本车没有")})
    rows = rows_of(procedure(record, ran))
    _, expected, result, testers = rows[7]
    together, *exceptions = expected.splitlines()
    assert (together.count("报唤醒失败"), together.count("、"), result) == (1, 14, "NOK")
    assert exceptions == [
        f"【NOK】{alarms[2].text.zh}：无报警（测试员乙）",
        f"【不适用】{alarms[5].text.zh}：本车没有（测试员乙）",
    ]
    assert {line.split()[0] for line in testers.splitlines()} == {"测试员甲", "测试员乙"}
    assert [row[2] for row in rows].count("OK") == 58


def test_a_box_is_not_ok_while_a_check_of_it_is_in_a_section_left_out(record):
    ran = run_guided(record, "own", {"gap": ("value", "7")}, sections=["one"])
    assert [row[:3] for row in rows_of(procedure(record, ran))] == [
        ["1", "间隙（不大于 10 mm）\n实测 7 mm", "OK"],
        ["2", "灯亮（左、右）\n【未执行】灯亮（右）", "未完成"],
        ["–", "无框", "OK"],
        ["3", "铃响", "OK"],
    ]


def test_rows_answered_with_their_step_or_taken_over_are_marked(record):
    first = run_guided(record, "blocks", {"bell": ("declined", "听不到")})
    second = run_guided(record, "blocks", by_step=True, resume=True, round="0123456789")
    report = procedure(record, second)
    rows = {row[0]: row for row in rows_of(report)}
    assert rows["1"][1] == f"灯亮\n沿用测试 {first.id[:8]} 的结果"
    assert [rows[number][3].endswith("*") for number in "12"] == [False, True]
    assert all(each in written(report, "md").decode() for each in ("随所在步骤一并确认", "轮次编号：01234567"))
    lines = {line["check"]: line for line in csv.DictReader(io.StringIO(written(report, "csv").decode("utf-8-sig")))}
    marks = [[lines[check][key] for key in ("with_step", "carried_from", "round")] for check in ("lamp", "bell")]
    assert marks == [["false", first.id, "0123456789"], ["true", "", "0123456789"]]
    (attempt,) = json.loads(written(report, "json"))["attempts"]
    checks = {check["id"]: check for check in attempt["checks"]}
    assert (attempt["round"], checks["bell"]["with_step"]) == ("0123456789", True)
    assert checks["lamp"]["carried"]["attempt"] == first.id


@pytest.mark.parametrize(
    ("texts", "together"),
    [
        (["Alarm (a)", "Alarm (b)", "Wakes"], "Alarm (a, b); Wakes"),
        (["Fails for 'x'", "No test (x)"], "Fails for 'x'; No test"),
        (["Opens (left)", "Shuts (right)", "Locks (left)"], "Opens (left); Shuts (right); Locks (left)"),
    ],
)
def test_sentences_of_a_box_are_said_once(texts, together):
    assert folded_texts(map(Text.of, texts)).en == together


@pytest.mark.parametrize(
    ("check", "limits"),
    [
        ("text: Slow, point: vehicle.speed, at_most: 5 km/h, for: 3 s", "at most 5 km/h, for 3 s"),
        ("text: At most 5 km/h for 3 s, point: vehicle.speed, at_most: 5 km/h, for: 3 s", ""),
        ("text: Well below 25 km/h, point: vehicle.speed, at_most: 5 km/h", "at most 5 km/h"),
        ("text: Asleep, point: signalling.wake_state, becomes: asleep, within: 9 s", "within 9 s"),
    ],
)
def test_limits_of_the_first_release_are_given_only_where_they_add_something(tmp_path, check, limits):
    scenario = (
        f"{{id: s, family: fault, title: S, subjects: [train], steps: [{{action: A, expect: [{{id: c, {check}}}]}}]}}"
    )
    project = Project(write(tmp_path, {"scenarios/s.yaml": scenario}))
    (stored,) = boxes_of(scenario_snapshot(project.scenario("s")))[0].checks
    del stored["limits"]
    assert limits_text(stored | {"expected": "is asleep, after 'x'"}).en == limits


def test_a_state_that_was_not_met_is_stored_and_given_once_in_words():
    rehearsal = rehearse(Project(LIBRARY), "B.2.1", inert=True)
    stored = dumps(ResultEntry.of("sleep", rehearsal.outcome.results["all-down"], AboutCheck(*[EMPTY] * 3, "", False)))
    findings = Findings(Project(LIBRARY), scenario_snapshot(rehearsal.case))
    assert findings.of(loads(ResultEntry, stored).result).zh == "实测：受电弓未全部降下，300 s 内未满足"


def test_a_finding_of_the_first_release_is_given_in_words():
    library = Project(LIBRARY)
    scenario = library.scenario("B.1.1")
    check = next(c for c in scenario.checks if c.row == 9 and "asleep" in c.condition.leaves[0].limit.operands)
    findings = Findings(library, scenario_snapshot(scenario))
    old = CheckResult(check.id, Verdict.NOK, observed="asleep", reason=Text("after 'by-hand'", "在“by-hand”之后"))
    assert findings.of(old).zh == "实测 休眠，在“车辆得电”之后"


def jpeg(orientation, order):
    """The headers of a photo that is 40 wide and 20 high."""
    exif = b"Exif\0\0" + (b"II" if order == "<" else b"MM")
    exif += struct.pack(f"{order}HIHHHIHHI", 42, 8, 1, 0x0112, 3, 1, orientation, 0, 0)
    frame = struct.pack(">HHBHHB3B", 0xFFC0, 11, 8, 20, 40, 1, 1, 0x11, 0)
    return b"\xff\xd8\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif + frame + b"\xff\xda\x00\x02\xff\xd9"


@pytest.mark.parametrize("order", "<>")
def test_a_photo_is_upright_in_word_and_unchanged_in_the_record(record, order):
    ran, photo = run_guided(record, "own"), jpeg(6, order)
    add_note(record, ran.id, "bell", by="测试员甲", files=[("铃.jpg", photo)])
    report = procedure(record, ran)
    document = docx.Document(io.BytesIO(written(report, "docx")))
    assert document.element.find(".//{*}xfrm").get("rot") == str(90 * 60000)
    assert [part.blob for part in document.part.package.image_parts] == [jpeg(1, order)]
    assert base64.b64encode(photo) in written(report, "html")  # a browser turns it by itself
    assert record.file(hashlib.sha256(photo).hexdigest()) == photo
    assert {without_turn(photo[:size])[1] for size in range(28)} == {Turn()}


def test_cases_are_in_the_order_of_the_line(tmp_path):
    site = "name: L\nkind: live\nsubjects: {train: [T9, T1, T5]}"
    with open_record(Project(write(tmp_path, {"site.yaml": site, "scenarios/own.yaml": OWN}))) as record:
        for train in ("T1", "T5", "T9"):
            run_guided(record, "own", subjects={"train": train})
    write(tmp_path, {"site.yaml": site.replace("T1, ", "")})
    with open_record(Project(tmp_path)) as record:
        assert [case.subjects["train"] for case in overview(record).cases] == ["T9", "T5", "T1"]
        sheets = build_report(record, Selection(forms=["procedure"])).sheets()
        assert [sheet.name.en for sheet in sheets] == ["own T9", "own T5", "own T1"]


def test_a_real_line_does_not_owe_the_starters_example(record, tmp_path):
    assert "example" not in (*checklist_ids(record.project), *flow_ids(record.project))
    assert "示例" not in written(build_report(record, Selection(forms=["summary", "trace"])), "md").decode()
    assert [each.checklist.id for each in overview(record, ["example"]).checklists] == ["example"]
    own = tmp_path / "checklists" / "example.yaml"
    own.write_text(own.read_text(encoding="utf-8").replace("Example checklist", "Ours"), encoding="utf-8")
    assert "example" in checklist_ids(Project(tmp_path))
