"""A line that is described briefly, in site.yaml or in a workbook."""

import io
import shutil
import subprocess
from datetime import date

import pytest
from openpyxl import load_workbook
from support import ROOT, faoctl, faoctl_json, need, write

from faoctl import planning
from faoctl.drivers import check_wiring
from faoctl.errors import InputError
from faoctl.planning.unplannable import unplannable
from faoctl.record.versions import ScenarioVersions
from faoctl.running.rehearsal import rehearse_case
from faoctl.spec.line.blank import write_blank
from faoctl.spec.line.cells import names
from faoctl.spec.project import Project
from faoctl.spec.site import read_site, subject_files

TODAY = date(2027, 1, 1)
HEAD = "name: 5号线\nkind: live\n"
FULL = """\
line:
  stations:
    - {name: 金星, turnback: 站前}
    - 绿汀路
    - {name: 葛巷, sidings: 存车线1、存车线2}
    - 永福
    - {name: 姑娘桥, turnback: rear}
  trains: 0501~0503
  make_up: {cars: 6, doors_per_side: 4, intercoms_per_car: 4, smoke_detectors_per_car: 8}
  depots:
    - {name: 五常车辆段, tracks: 1G~4G, washes: 1}
  flood_gates: [{name: FG1, from: 绿汀路, to: 葛巷}]
  civil_gates: [{name: RF1, from: 永福, to: 葛巷}]
"""
FILLED = [  # the same, by sheet
    ["0501～0503", 6, "4", "４", "8个"],
    [["金星", "站前"], ["绿汀路"], ["葛 巷", None, None, "存车线1\n存车线2"], ["永福", "无"], ["姑娘桥", "站后折返"]],
    [["五常车辆段", "1G至4G", 1]],
    [["FG1", "绿汀路", "葛巷"]],
    [["RF1", "永福", "葛巷"]],
]


def project(folder, text):
    return Project(write(folder, {"site.yaml": HEAD + text}))


def ids(site, kind):
    return [subject.id for subject in site.subjects[kind]]


def everything(site):
    return {kind: [(each.id, dict(each.attributes)) for each in found] for kind, found in site.subjects.items()}


def workbook(path, lang="zh", filled=FILLED):
    blank = io.BytesIO()
    write_blank(blank, lang)
    book = load_workbook(blank)
    for row, value in enumerate(filled[0], 2):
        book.worksheets[1].cell(row, 2, value)
    for sheet, rows in zip(book.worksheets[2:], filled[1:], strict=False):
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def errors(folder, text):
    with pytest.raises(InputError) as caught:
        _ = project(folder, text).site
    return str(caught.value)


@pytest.fixture(scope="module")
def full(tmp_path_factory):
    return project(tmp_path_factory.mktemp("full"), FULL)


def test_places_come_in_the_order_of_the_line(full):
    site = full.site
    stations = ["金星", "绿汀路", "葛巷", "永福", "姑娘桥"]
    assert ids(site, "platform") == [f"{s}上行" for s in stations] + [f"{s}下行" for s in reversed(stations)]
    assert ids(site, "section")[3:6] == ["永福-姑娘桥", "姑娘桥上行折返", "姑娘桥-永福"]
    assert site.subject("platform", "姑娘桥上行").attributes == {
        "station": "姑娘桥",
        "direction": "up",
        "turnback": "rear",
        "next": "姑娘桥下行",
        "previous": "永福上行",
        "section": "姑娘桥上行折返",
        "opposite": "姑娘桥下行",
        "spks": "SPKS-姑娘桥上行",
    }
    assert site.subject("platform", "金星下行").attributes["turnback"] == "front"
    assert site.subject("spks", "SPKS-葛巷下行").attributes["section"] == "永福-葛巷"
    assert site.subject("civil_gate", "RF1").attributes == {"section": "永福-葛巷"}
    assert ids(site, "zone")[3:] == ["五常车辆段-4G", "葛巷-存车线1", "葛巷-存车线2"]
    assert ids(site, "route") == ["五常车辆段-1G-2G", "五常车辆段-2G-3G", "五常车辆段-3G-4G"]
    assert ids(site, "spks")[-2:] == ["SPKS-五常车辆段-1G", "SPKS-五常车辆段-3G"]


def test_parts_come_in_walking_order(full):
    site = full.site
    assert ids(site, "door")[:9] == ["1-A1", "1-A3", "1-A5", "1-A7", "1-B2", "1-B4", "1-B6", "1-B8", "2-A1"]
    assert site.subject("door", "6-B6").attributes == {"car": "6", "side": "B", "intercom": "6-3"}
    assert [len(site.subjects[kind]) for kind in ("door", "intercom", "smoke_detector", "cab")] == [48, 24, 48, 2]


def test_ids_stay_when_the_line_grows(full, tmp_path):
    longer = FULL.replace("    - 绿汀路\n", "    - 新站\n    - 绿汀路\n").replace(
        "  trains:", "    - 延伸站\n  trains:"
    )
    grown = project(tmp_path, longer.replace("  depots:\n", "  depots:\n    - {name: 停车场, tracks: 1G~2G}\n")).site
    gone = {each.id for kind, found in full.site.subjects.items() for each in found if each not in grown.subjects[kind]}
    assert gone == {"金星-绿汀路", "绿汀路-金星"}  # the tunnels that the new station has cut in two


def test_a_turn_back_between_the_ends_keeps_the_track_that_runs_on(tmp_path):
    site = project(tmp_path, "line: {stations: [West Gate, {name: B, turnback: rear, turnback_direction: up}, C]}").site
    assert ids(site, "section")[:4] == ["West-Gate-B", "B-up-turnback", "B-C", "C-up-turnback"]
    assert [site.subject("platform", name).attributes["next"] for name in ("B-up", "B-down")] == [
        "B-down",
        "West-Gate-down",
    ]
    assert site.subject("platform", "C-up").attributes["previous"] == "B-up"


def test_what_is_not_said_is_left_out_or_stated(tmp_path):
    site = project(tmp_path, "line: {stations: [甲, 乙], depots: [{name: 段, tracks: 1G~2G}]}").site
    assert list(site.subjects) == ["platform", "section", "depot", "zone", "route", "spks"]
    said = " ".join(note.en for note in site.notes)
    assert all(
        words in said for words in ("beyond the platform at 甲, 乙", "one SPKS", "every two tracks", "one route")
    )


def test_real_switches_and_routes_replace_the_assumed_ones(tmp_path):
    more = """\
  spks: [{name: SPKS0301, station: 葛巷, direction: 下行}, {name: SPKS1-2, depot: 五常车辆段, track: 2g}]
  routes: [{name: S1-S4, depot: 五常车辆段, from: 1G, to: 4G}]
"""
    site = project(tmp_path, FULL + more).site
    assert everything(site)["spks"] == [
        ("SPKS0301", {"area": "mainline", "platform": "葛巷下行", "section": "永福-葛巷"}),
        ("SPKS1-2", {"area": "depot", "depot": "五常车辆段", "zone": "五常车辆段-2G"}),
    ]
    assert everything(site)["route"] == [("五常车辆段-S1-S4", {"from": "五常车辆段-1G", "to": "五常车辆段-4G"})]
    (note,) = (note.en for note in site.notes if "SPKS" in note.en or "route" in note.en)
    assert note.startswith("No SPKS protects 金星上行, 绿汀路上行")


def test_subjects_add_to_a_kind_or_replace_it(tmp_path):
    write(tmp_path, {"zones.csv": "编号,所在区域\n试车线,试车线\n"})
    more = """\
subjects:
  train: {add: [{id: 0502, available: false}, T9]}
  zone: {add: zones.csv}
  intercom: [1-1, X]
  flood_gate: []
"""
    site = project(tmp_path, FULL + more).site
    assert everything(site)["train"] == [("0501", {}), ("0502", {"available": "false"}), ("0503", {}), ("T9", {})]
    assert everything(site)["zone"][6:] == [("试车线", {"area": "test_track"})]
    assert (ids(site, "intercom"), ids(site, "flood_gate")) == (["1-1", "X"], [])
    assert [door.attributes.get("intercom") for door in site.subjects["door"][:2]] == ["1-1", None]
    assert subject_files(site.document) == ["zones.csv"]


def test_an_address_steps_by_a_number_that_is_added_to_a_door(tmp_path):
    wired = FULL + "links: {iscs: {driver: modbus, host: 127.0.0.1}}\nbind:\n"
    wired += "  vehicle.door_open: {link: iscs, address: 40101.0, bit_stride: {door: 1}}\n"
    with pytest.raises(InputError, match=r"the id 1-A1 is no number.*door\.slot"):
        check_wiring(project(tmp_path, wired))
    slots = "subjects: {door: {add: [{id: 1-A1, slot: 1}]}}"
    check_wiring(project(tmp_path, wired.replace("{door: 1}", "{door.slot: 1}") + slots))


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("0599~0601、0610", "0599 0600 0601 0610"),
        ("８Ｇ ～ １０Ｇ；1AG..2AG", "8G 9G 10G 1AG 2AG"),
        ("T08 to T10", "T08 T09 T10"),
        ("05-01~05-02, 05-11, 05-12", "05-01 05-02 05-11 05-12"),
        ("0501 0502，L-1", "0501 0502 L-1"),
        ("到发线1至到发线2", "到发线1 到发线2"),
        ("无", ""),
    ],
)
def test_lists_and_ranges(typed, meant):
    assert names(typed) == meant.split()


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0501~0503", "0501-0540", ":10: write a range with '~': 0501~0540"),
        ("0501~0503", "05-01-05-40", ":10: write a range with '~': 05-01~05-40"),
        ("0501~0503", "0501-40", ":10: '0501~40' is not a range"),
        ("0501~0503", "0540~0501", ":10: '0540~0501' is not a range"),
        ("0501~0503", "1~99999999", "is not a range"),
        ("0501~0503", "40", ":10: give the trains' numbers"),
        ("0501~0503", "0501~0503, 0502", "0502 is listed twice"),
        ("1G~4G", "1AG~4BG", ":13: '1AG~4BG' is not a range"),
        ("1G~4G", "24条", ":13: give the tracks' names"),
        ("- 永福", "- 绿汀路", ":8: 绿汀路 is listed twice"),
        ("turnback: rear", "turnback: 无", ":9: 姑娘桥 is an end of the line"),
        ("turnback: rear", "turnback: 是", ":9: 'Turn-back' must be one of front, rear, none"),
        ("from: 绿汀路", "from: 金星", ":14: 金星 and 葛巷 are not neighbours"),
        ("from: 绿汀路", "from: 绿汀", "did you mean '绿汀路'"),
        ("cars: 6, ", "", ":11: say how many cars"),
        ("cars: 6", "cars: 6.5", "must be a whole number from 1 to 24"),
        ("line:\n", "line:\n  file: none.xlsx\n", "none.xlsx: cannot read the file"),
    ],
)
def test_a_slip_is_named_with_its_line(tmp_path, old, new, message):
    assert message in errors(tmp_path, FULL.replace(old, new))


@pytest.mark.parametrize("lang", ["en", "zh"])
def test_the_workbook_says_the_same_as_the_file(full, tmp_path, lang):
    workbook(tmp_path / "线路.xlsx", lang)
    site = project(tmp_path, "line: 线路.xlsx").site
    assert (everything(site), site.notes) == (everything(full.site), full.site.notes)
    assert subject_files(site.document) == ["线路.xlsx"]


@pytest.mark.slow
def test_the_workbook_after_libreoffice_has_saved_it(full, tmp_path):
    office = [need(shutil.which("soffice"), "LibreOffice"), f"-env:UserInstallation={(tmp_path / 'user').as_uri()}"]
    convert = ["--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved", workbook(tmp_path / "line.xlsx")]
    subprocess.run([*office, *convert], check=True, capture_output=True)
    assert everything(project(tmp_path, "line: saved/line.xlsx").site) == everything(full.site)


def test_a_blank_workbook_describes_nothing_and_none_is_not_blank(tmp_path):
    workbook(tmp_path / "line.xlsx", filled=[[]])
    assert project(tmp_path, "line: line.xlsx").site.subjects == {}
    workbook(tmp_path / "line.xlsx", filled=[*FILLED[:3], [["无"]]])
    subjects = project(tmp_path, "line: line.xlsx").site.subjects
    assert subjects["flood_gate"] == ()
    assert "civil_gate" not in subjects


def test_errors_in_a_workbook_name_sheet_and_row(tmp_path):
    workbook(tmp_path / "line.xlsx", filled=[["0501", "六"], *FILLED[1:3], [["FG1", "绿汀路"]]])
    found = errors(tmp_path, "line: line.xlsx")
    assert "line.xlsx[列车]:3: 'Cars in a train' must be a whole number" in found
    assert "line.xlsx[防淹门]:2: 'To station' (to) is not filled in" in found
    assert "'trains' is described in line.xlsx too" in errors(tmp_path, "line: {file: line.xlsx, trains: [T1]}")


def test_a_list_of_stations_as_it_is_saved(tmp_path):
    text = "5号线车站表\n\n序号;车站名称;折返方试\n1;金 星;站前\n\n#N/A;绿汀路;\n合计;2座\n"
    (tmp_path / "s.csv").write_bytes(text.encode("gb18030"))
    site = project(tmp_path, "line: {file: s.csv, trains: [T1]}").site
    assert ids(site, "platform") == ["金星上行", "绿汀路上行", "绿汀路下行", "金星下行"]
    said = " ".join(note.en for note in site.notes)
    assert "these columns are not read: 折返方试" in said
    assert "s.csv:7 is taken for a remark" in said


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("站名\n甲\n#REF!\n乙\n", "s.csv:3: a cell holds an error"),
        ("站名\n", "s.csv:1: the list has no stations"),
        ("甲\n乙\n", "s.csv:1: no column headed name / 站名"),
    ],
)
def test_a_damaged_list_is_refused(tmp_path, text, message):
    assert message in errors(write(tmp_path, {"s.csv": text}), "line: s.csv")


def planned(opened, flow="joint-commissioning"):
    return planning.plan(opened, planning.load_flow(opened, flow), filters=planning.Filters(day=TODAY))


def test_the_places_of_a_case_are_in_one_depot(tmp_path):
    depots = "    - {name: 小停车场, tracks: 1G~2G}\n    - {name: 东停车场, tracks: 1G~3G, washes: 1}\n  flood_gates"
    write(tmp_path, {"flows/own.yaml": "{flow: own, checklist: joint-commissioning, stages: [{items: [8, 11, 24]}]}"})
    opened = project(tmp_path, FULL.replace("  flood_gates", depots))
    plan, served = planned(opened, "own"), set()
    for case in plan.cases:
        subjects = opened.site.fill_roles(opened.roles(case.scenario), case.subjects).values()
        (depot,) = {each.attributes["depot"] for each in subjects if "depot" in each.attributes}
        served.add((case.item, depot))
    assert served >= {(item, depot) for item in ("8", "24") for depot in ("五常车辆段", "东停车场")}
    assert [(gap.item, "小停车场" in gap.why.en) for gap in plan.gaps] == [("24", True)]


@pytest.mark.slow
def test_a_full_description_leaves_nothing_unplanned_and_every_case_loads(full):
    assert [obstacle.cause for obstacle in unplannable(full, TODAY) if obstacle.cause != "not_written"] == []
    plan = planned(full)
    assert plan.gaps == ()
    assert {case.item for case in plan.cases} == set(plan.flow.checklist.items)
    cases = {case.scenario: full.case(case.scenario, case.subjects) for case in plan.cases}
    for name in ("B.6.1", "B.9.1", "B.23.1-1", "B.29.1-2", "B.36.1-1"):
        assert rehearse_case(cases[name], full.site.subjects).automatic_verdict == "OK", name


@pytest.mark.slow
@pytest.mark.parametrize(
    "text",
    [
        "line: {stations: [甲, 乙, 丙], trains: [T1]}",
        FULL.replace(", sidings: 存车线1、存车线2", "").replace("站前", "站后").replace("0501~0503", "0501~0502"),
        FULL + "subjects: {door: [1], intercom: [1], smoke_detector: [1], platform: {add: [支线上行]}}",
        FULL.replace("cars: 6", "cars: 1") + "subjects: {flood_gate: {add: [{id: FG1, available: 2027-03-01}]}}",
    ],
    ids=["little", "no-sidings", "no-attributes", "unavailable"],
)
def test_validate_names_the_items_that_a_plan_leaves_out(tmp_path, text):
    opened = project(tmp_path, text)
    named = {item for each in unplannable(opened, TODAY) for item in each.items.get("joint-commissioning", ())}
    assert named == {gap.item for gap in planned(opened).gaps} != set()


@pytest.mark.slow
def test_from_a_blank_workbook_to_a_live_project(tmp_path):
    assert faoctl_json("line-workbook", "--lang", "zh", cwd=tmp_path) == {"file": "line.xlsx"}
    assert load_workbook(tmp_path / "line.xlsx")["车站"].data_validations.dataValidation[1].formula1 == '"站前,站后,无"'
    workbook(tmp_path / "line.xlsx", filled=[["0501-0540"]])
    assert "line.xlsx[列车]:2" in faoctl("init", "l5", "--from", "line.xlsx", cwd=tmp_path).stderr
    assert not (tmp_path / "l5").exists()

    workbook(tmp_path / "line.xlsx", filled=FILLED[:4])
    made = faoctl_json("init", "l5", "--from", "line.xlsx", "--name", "5号线: 一期", cwd=tmp_path)
    assert [name for name in made["written"] if name[0] != "."] == ["line.xlsx", "site.yaml"]
    site = read_site(tmp_path / "l5" / "site.yaml")
    assert (site.name.zh, site.kind, "links" in site.document) == ("5号线: 一期", "live", False)
    checked = faoctl_json("validate", cwd=tmp_path / "l5")
    gate = checked["unplannable"][0]
    assert (gate["cause"], gate["items"]["joint-commissioning"]) == ("no_subjects", ["35"])
    assert gate["remedy"]["zh"] == "请填写“人防门”工作表。本线路没有时填“无”。"
    assert checked["assumed"] == made["assumed"] != []
    assert "葛巷-存车线2" in faoctl("subjects", "zone", cwd=tmp_path / "l5").stdout


def test_the_example_in_the_docs_lacks_nothing(tmp_path):
    example = (ROOT / "docs" / "line.md").read_text(encoding="utf-8").split("```yaml\n")[1].split("```")[0]
    opened = Project(write(tmp_path, {"site.yaml": example}))
    assert [each.why for each in unplannable(opened, TODAY) if each.cause != "not_written"] == []


@pytest.mark.parametrize(
    "typed", ["1G/2G/3G", "1G和2G", "0501、0502等40列", "0501-40、0601", "501502503", "2026-01-12 00:00:00", "待定"]
)
def test_a_cell_that_would_shrink_the_line_is_refused(typed):
    with pytest.raises(InputError, match=r"not one name|not a range"):
        names(typed)


@pytest.mark.parametrize(("old", "new"), [("FG1", "FG1、FG2"), ("RF1", "RF1~RF4"), ("- 绿汀路", "- 绿汀路、新区")])
def test_several_names_in_one_row_are_refused(tmp_path, old, new):
    assert "give each its own row" in errors(tmp_path, FULL.replace(old, new))


def test_remarks_and_headings_between_the_rows_are_no_stations(tmp_path):
    write(tmp_path, {"s.csv": "序号,站名\n1,西湖\n,注：以下为二期\n,站名\n3,T1/T2航站楼\n2,东站\n"})
    site = project(tmp_path, "line: s.csv").site
    assert ids(site, "platform")[:3] == ["西湖上行", "T1/T2航站楼上行", "东站上行"]
    notes = " ".join(note.en for note in site.notes)
    assert notes.count("taken for a remark") == 2 and "not that of their numbers" in notes


def test_the_cameras_of_every_car_are_tested(tmp_path):
    def opened(cars, more=""):
        workbook(tmp_path / "line.xlsx", filled=[["0501", cars], *FILLED[1:]])
        return project(tmp_path, "line: line.xlsx\n" + more)

    def cameras(line):
        assert ScenarioVersions(line).deviations(["B.25.1-3"]).get("B.25.1-3", ()) == ()
        return len(line.scenario("B.25.1-3").checks)

    assert [cameras(opened(cars, "params: {alarm_time: 3 s}")) for cars in (4, 8)] == [32, 64]
    assert len(opened(8, "params: {video_cars: [1, 2]}").scenario("B.25.1-3").checks) == 16
    assert opened(6).fingerprint() != opened(8).fingerprint()  # or results of six cars would go on counting


def test_only_routes_and_switches_that_nobody_gave_count_as_assumed(full, tmp_path):
    assert full.site.assumed == {*full.site.subjects["route"], *full.site.subjects["spks"]}
    given = FULL.replace("washes: 1", "tracks_per_spks: 4") + "  spks: [{name: K1, station: 金星, direction: up}]\n"
    assert project(tmp_path, given + "subjects: {route: [五常车辆段-1G-2G]}").site.assumed == set()
