import json

import jsonschema
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from rig import ADAPTER, SITE, project
from support import faoctl, faoctl_json, write

from faoctl.errors import InputError
from faoctl.spec.catalogue import catalogue
from faoctl.spec.project import LIBRARY, Project, yaml_files
from faoctl.spec.schema import SCHEMA_FOLDER, load_schema
from faoctl.spec.snapshot import scenario_digest, scenario_snapshot
from faoctl.units import parse_quantity

GOOD = """\
steps:
  - action: 按下按钮
    do: {command: rig.go}
    expect:
      - {id: a, text: 报警出现, point: rig.alarm, becomes: true, within: $rig_time}
"""


def problems(folder):
    with pytest.raises(InputError) as raised:
        Project.open(folder)
    return [
        (p.where.file.replace("\\", "/").rpartition("/")[2], p.where.line, p.message.en) for p in raised.value.problems
    ]


def check(body):
    return f"steps:\n  - action: x\n    expect:\n      - {{id: a, text: x, {body}}}\n"


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ("title: again\n" + GOOD, 5, "repeated; it is first on line 3"),
        (GOOD.replace("within", "withn"), 9, "did you mean 'within'"),
        (GOOD.replace("rig.alarm", "rig.alram"), 9, "did you mean 'rig.alarm'"),
        (GOOD.replace("rig.go", "rig.alarm"), 7, "is a point, not a command"),
        (GOOD.replace("$rig_time", "$rig_tme"), 9, "did you mean 'rig_time'"),
        (GOOD.replace("$rig_time", "2 km"), 9, "wrong unit"),
        (GOOD.replace("$rig_time", "2"), 9, "needs a unit"),
        (GOOD.replace("$rig_time", "-2 s"), 9, "negative"),
        (GOOD.replace("$rig_time", ""), 9, "has no value"),
        (GOOD.replace("报警出现", "one, two"), 9, "quote text that holds a comma"),
        (GOOD.replace("    do: ", "    do："), 7, "full-width"),
        (GOOD.replace("    do", "\tdo"), 7, "not tabs"),
        (GOOD.replace("按下按钮", "!!python/object:os.system x"), 6, "tags"),
        (GOOD + "---\nid: other\n", 11, "one YAML document"),
        (GOOD + "      - {id: a, text: again}\n", 10, "used twice"),
        (check("point: rig.speed, at_most: 3 s"), 8, "wrong unit"),
        (check("point: rig.speed, at_most: 3 kmh"), 8, "did you mean 'km/h'"),
        (check("point: rig.speed, between: [4 km/h, 2 km/h]"), 8, "lower limit first"),
        (check("point: rig.speed"), 8, "exactly one comparison"),
        (check("point: rig.alarm, at_most: 3"), 8, "needs a number"),
        (check("point: rig.alarm, is: maybe"), 8, "not true or false"),
        (check("point: rig.mode, is: FAMM"), 8, "did you mean 'FAM'"),
        (check("point: rig.door_open, is: true"), 8, "needs the argument 'door'"),
        (check("point: rig.door_open, args: {door: 1.5}, is: true"), 8, "whole number"),
        (check("is: true"), 8, "needs a 'point'"),
        (check("point: rig.alarm, is: true, after: a"), 8, "unknown earlier check"),
        (check("point: rig.alarm, is: true, until: a"), 8, "ends by itself"),
        (check("point: rig.alarm, is: true, for: 1 s, throughout: true"), 8, "only one of"),
        ("steps: [{action: x}]\n", 1, "at least one check"),
        ("note: " + "[" * 100 + "]" * 100 + "\n" + GOOD, 5, "nested more than"),
    ],
)
def test_an_error_names_its_file_line_and_cause(tmp_path, body, line, words):
    [(file, found_line, message)] = problems(project(tmp_path, body))
    assert (file, found_line) == ("t.yaml", line)
    assert words in message


def test_all_errors_come_at_once_with_exit_2(tmp_path):
    other = "id: u\nfamily: fault\ntitle: x\nstep: []\n"
    project(
        tmp_path, GOOD.replace("rig.alarm", "rig.alram").replace("rig.go", "rig.goo"), **{"scenarios/u.yaml": other}
    )
    done = faoctl("validate", "--project", tmp_path, "--lang", "zh")
    assert done.returncode == 2
    assert all(place in done.stderr for place in ("t.yaml:7:", "t.yaml:9:", "u.yaml:4:", "是否想写“rig.alarm”"))
    assert len(faoctl_json("rehearse", "t", cwd=tmp_path, code=2)["errors"]) == 3


def test_an_alias_bomb_is_refused(tmp_path):
    bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
        f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 30)
    )
    [(_, line, message)] = problems(project(tmp_path, bomb))
    assert (line, "alias" in message) == (10, True)


def test_loops_cannot_grow_without_bound(tmp_path):
    body = "{action: x}"
    for _ in range(8):
        body = f"{{for_each: [1, 2, 3, 4, 5, 6, 7, 8, 9], steps: [{body}]}}"
    assert "expands to more than" in problems(project(tmp_path, f"steps: [{body}]"))[0][2]


def test_data_cannot_double_its_way_through_fragments(tmp_path):
    many = ", ".join(["$x"] * 9)
    files = {
        f"scenarios/f{n}.yaml": f"fragment: f{n}\nargs: [x]\nsteps: [{{use: f{n + 1}, with: {{x: [{many}]}}}}]\n"
        for n in range(12)
    }
    files["scenarios/f12.yaml"] = "fragment: f12\nargs: [x]\nsteps: [{action: x, expect: [{id: a, text: $x}]}]\n"
    assert problems(project(tmp_path, "steps: [{use: f0, with: {x: a}}]", **files))


@pytest.mark.parametrize("used", [True, False])
def test_a_fragment_that_includes_itself(tmp_path, used):
    files = {f"scenarios/{a}.yaml": f"fragment: {a}\nsteps:\n  - use: {b}\n" for a, b in ("fg", "gf")}
    found = problems(project(tmp_path, "steps: [{use: f}]" if used else GOOD, **files))
    assert ("g.yaml", 3, "the fragment 'f' includes itself: f > g > f") in found


def test_identifiers_stay_as_typed(tmp_path):
    opened = Project.open(project(tmp_path, check("point: rig.mode, is: NO").replace("id: a", "id: 1.10")))
    assert [subject.id for subject in opened.site.subjects["train"]] == ["0101", "0x001"]
    [found] = opened.case("t", {"train": "０１０１"}).checks
    assert (found.id, found.condition.limit.operands, found.condition.target.subjects) == (
        "1.10",
        ("NO",),
        (("train", "0101"),),
    )


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "gb18030"])
def test_files_as_windows_saves_them(tmp_path, encoding):
    clean = scenario_snapshot(Project.open(project(tmp_path, GOOD)).scenario("t"))
    for path in tmp_path.rglob("*.yaml"):
        text = (
            path.read_text(encoding="utf-8")
            .replace("title:", "Title:")
            .replace("2 s", "２　秒")
            .replace("true", "TRUE")
        )
        path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert scenario_snapshot(Project.open(tmp_path).scenario("t")) == clean


def test_fragments_loops_and_subjects_are_filled_in(tmp_path):
    fragment = """
        fragment: door
        args: [n, name]
        defaults: {limit: 5 s}
        steps:
          - action: {en: Isolate the $name of $train for $$1, zh: 隔离$name}
            do: {command: rig.isolate, args: {door: $n}}
            expect:
              - {id: a, row: 1, text: x, point: rig.door_open, args: {door: $n}, is: false, within: $limit}
              - {id: b, row: 2, text: $train.host, after: a}
    """
    body = """
        steps:
          - for_each: [{n: 1, row: 1, name: {en: front door, zh: 前门}}, {n: 2, row: 11, name: back door}]
            as: d
            steps:
              - {use: door, with: {n: $d.n, name: $d.name}, prefix: d$d.n, first_row: $d.row}
    """
    case = Project.open(project(tmp_path, body, **{"scenarios/door.yaml": fragment})).case("t", {"train": "0101"})
    assert [(c.id, c.row, c.timing.after) for c in case.checks] == [
        ("d1-a", 1, ""),
        ("d1-b", 2, "d1-a"),
        ("d2-a", 11, ""),
        ("d2-b", 12, "d2-a"),
    ]
    assert tuple(case.steps[0].action) == ("Isolate the front door of 0101 for $1", "隔离前门")
    assert (case.checks[0].timing.within, case.checks[1].text.en) == (5, "127.0.0.1")
    assert str(case.steps[1].do[0].undo.target) == "rig.release[train=0101, door=2]"


def test_the_site_overrides_a_limit(tmp_path):
    before = Project.open(project(tmp_path, GOOD)).scenario("t")
    after = Project.open(project(tmp_path, GOOD, SITE + "params: {rig_time: 500 ms}\n")).scenario("t")
    assert (before.checks[0].timing.within, after.checks[0].timing.within) == (2, 0.5)
    assert scenario_digest(before) != scenario_digest(after)


@pytest.mark.parametrize(
    ("params", "words"),
    [("rig_tim: 1 s", "did you mean"), ("rig_time: 1 m", "wrong unit"), ("rig_time: [1 s]", "form")],
)
def test_a_wrong_override_is_an_error_of_the_site(tmp_path, params, words):
    [(file, line, message)] = problems(project(tmp_path, GOOD, SITE + f"params: {{{params}}}\n"))
    assert (file, line, words in message) == ("site.yaml", 5, True)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("undo: restore", "undo: restor", "did you mean 'rig.restore'"),
        ("undo: restore", "undo: release", "needs 'door'"),
        ("unit: km/h", "unit: furlong", "unknown unit"),
        ("type: number", "type: float", "unknown value of 'type'"),
    ],
)
def test_errors_in_an_adapter(tmp_path, old, new, words):
    [(file, _, message)] = problems(project(tmp_path, GOOD, **{"adapters/rig.yaml": ADAPTER.replace(old, new)}))
    assert (file, words in message) == ("rig.yaml", True)


def test_a_project_is_laid_over_the_library(tmp_path):
    own = "id: B.8.1\nfamily: washing\ntitle: Ours\nsubjects: [train]\n" + check("point: vehicle.wiper, is: true")
    extra = "adapter: vehicle\npoints:\n  wiper: {of: train, type: bool, text: Wiper}\n"
    opened = Project.open(write(tmp_path, {"scenarios/wash.yml": own, "adapters/more.yaml": extra}))
    assert (opened.scenario("B.8.1").title.en, opened.scenario("B.8.1").checks[0].discipline) == ("Ours", "vehicle")
    assert "vehicle.speed" in opened.adapters.points


def test_the_catalogue_lists_the_checks_that_are_run(tmp_path):
    opened = Project(project(tmp_path, GOOD))
    listed = {e["id"]: (e["family"], e["title"], [tuple(c.values()) for c in e["checks"]]) for e in catalogue(opened)}
    assert listed == {
        s.id: (s.family, s.title.to_json(), [(c.id, c.row, c.automatic) for c in s.checks]) for s in opened.scenarios()
    }


def test_a_no_break_space_after_a_key_is_named(tmp_path):
    assert "plain space after ':'" in problems(project(tmp_path, "note:\xa0x\n" + GOOD))[0][2]


def test_a_rule_under_a_table_is_no_train(tmp_path):
    site = "name: x\nkind: lab\nsubjects: {train: trains.csv}\n"
    project(tmp_path, GOOD, site, **{"trains.csv": "列车编号,IP地址\n0101,127.0.0.1\n---,\n"})
    assert problems(tmp_path)[0][:2] == ("trains.csv", 3)


def test_a_quantity_too_large_for_its_unit_is_refused():
    with pytest.raises(InputError, match="too large"):
        parse_quantity("-1e308 d").to("ms")


def test_list_follows_an_edit(tmp_path):
    def ours():
        return next(entry for entry in faoctl_json("list", cwd=tmp_path) if entry["id"] == "t")["checks"]

    project(tmp_path, GOOD)
    assert ours() == ours() == [{"id": "a", "row": None, "automatic": True}]
    project(tmp_path, check("row: 4"))
    assert ours() == [{"id": "a", "row": 4, "automatic": False}]


def test_an_editor_accepts_the_library_by_the_published_schemas():
    class Yaml12(yaml.CSafeLoader):
        """As editors read YAML: `on` and `NO` are text."""

    Yaml12.add_constructor(
        "tag:yaml.org,2002:bool", lambda _, node: {"true": True, "false": False}.get(node.value, node.value)
    )
    for path in SCHEMA_FOLDER.glob("*.json"):
        jsonschema.Draft202012Validator.check_schema(json.loads(path.read_text(encoding="utf-8")))
    for folder, name in (("adapters", "adapter"), ("scenarios", "scenario")):
        validator = jsonschema.Draft202012Validator(load_schema(name))
        for path in yaml_files(LIBRARY / folder)[::4]:
            assert validator.is_valid(yaml.load(path.read_text(encoding="utf-8"), Yaml12)), path


@given(st.text("0123456789.,+-e ２．mskh/%米", max_size=8))
def test_a_quantity_reads_back_or_is_refused(typed):
    try:
        quantity = parse_quantity(typed)
    except InputError:
        return
    assert parse_quantity(str(quantity)) == pytest.approx(quantity)


def test_a_rehearsal_says_what_the_simulator_lacks(tmp_path):
    done = faoctl("rehearse", "t", cwd=project(tmp_path, GOOD))
    assert done.returncode == 3
    assert "not on the simulator, so left to a person: rig.alarm, rig.go" in done.stdout
