"""How a project's own points, commands and times are put into words."""

import pytest
from support import write

from faoctl.errors import InputError
from faoctl.spec.project import Project
from faoctl.spec.snapshot import scenario_digest, scenario_snapshot

ADAPTER = """
adapter: rig
enums: {rig_end: {head: {en: head end, zh: 头端}}}
points:
  open:
    of: train
    type: bool
    text: {en: The doors are open, zh: 车门打开}
    text_false: {en: The doors are closed and locked, zh: 全部车门关闭并锁紧}
  alarm: {of: train, type: bool, text: {en: The alarm shows, zh: 显示报警}}
  speed: {of: train, type: number, unit: km/h, text: {en: Train speed, zh: 列车速度}}
  duty: {of: train, type: enum, values: duty, text: {en: Duty, zh: 工况}}
  camera:
    of: train
    type: bool
    args: {at: {type: text, labels: rig_end}}
    text: {en: Video of the $at, zh: 推送 $at 视频}
commands:
  bypass: {of: train, text: {en: Bypass the doors, zh: 旁路车门}, undo: restore}
  restore: {of: train, text: {en: End the bypass, zh: 取消旁路}}
  drive: {of: train, text: {en: Drive off, zh: 动车}, hazard: true}
params:
  rig_open: {default: false}
"""
SITE = "name: L\nkind: live\nsubjects: {train: [T1, T2], door: [{id: 5, car: 3, side: left}]}\n"
OPENS = "{id: opens, text: {en: The doors open, zh: 车门打开}, point: rig.open, becomes: true}"


def project(folder, step, subjects="[train]", adapter=ADAPTER):
    scenario = f"id: s\nfamily: f\ntitle: t\nsubjects: {subjects}\nsteps:\n  - {step}\n"
    return Project(write(folder, {"site.yaml": SITE, "adapters/rig.yaml": adapter, "scenarios/s.yaml": scenario}))


def check(folder, keys, text="{en: All is well, zh: 一切正常}"):
    step = f"{{action: a, expect: [{OPENS}, {{id: c, text: {text}, {keys}}}]}}"
    return project(folder, step).case("s", {"train": "T1"}).checks[1]


@pytest.mark.parametrize(
    ("keys", "en", "zh"),
    [
        (
            "point: rig.open, becomes: false, after: opens, within: 60 s",
            'The doors are closed and locked, within 60 s after "The doors open"',
            "车门打开后 60 s 内，全部车门关闭并锁紧",
        ),
        (
            "point: rig.alarm, is_not: true, until: opens",
            'It is not so that: The alarm shows, until "The doors open"',
            "未出现“显示报警”的情况，保持到车门打开为止",
        ),
        ("point: rig.open, is_not: false", "The doors are open", "车门打开"),
        ("point: rig.duty, one_of: [standby, washing]", "Duty: standby or washing", "工况为待命或洗车"),
        ("point: rig.duty, is_not: main_line", "Duty: not main-line service", "工况不为正线服务"),
        (
            "point: rig.speed, at_most: 0 km/h, for: 10 min",
            "Train speed: 0 km/h, for 10 min",
            "列车速度为 0 km/h，保持 10 min",
        ),
        ("point: rig.camera, args: {at: head}, is: true", "Video of the head end", "推送头端视频"),
    ],
)
def test_a_condition_is_one_sentence(tmp_path, keys, en, zh):
    assert check(tmp_path, keys).expected == (en, zh)


@pytest.mark.parametrize(
    ("text", "keys", "limits"),
    [
        ("车门关好", "point: rig.open, is: false", ""),
        ("车门关好", "point: rig.open, is: false, after: opens, within: 60 s", "车门打开后 60 s 内"),
        ("速度受限", "point: rig.speed, at_most: 5 km/h, for: 10 s", "不大于 5 km/h，保持 10 s"),
        ("列车起动", "point: rig.speed, above: 1 km/h", "列车速度大于 1 km/h"),
        ("速度在 5 s 内不超过 5 km/h", "point: rig.speed, at_most: 5 km/h, within: 5 s", ""),
        ("速度在 15 s 内不超过 25 km/h", "point: rig.speed, at_most: 5 km/h, within: 5 s", "5 s 内，不大于 5 km/h"),
        ("速度不大于 5 km/h", "point: rig.speed, above: 5 km/h", "大于 5 km/h"),
        ("车门状态与设计一致", "point: rig.open, is: $rig_open", "全部车门关闭并锁紧"),
        (
            "安全",
            "any: [{point: rig.speed, below: 3 km/h}, {point: rig.open, is: false}]",
            "列车速度小于 3 km/h，或全部车门关闭并锁紧",
        ),
        ("声压级", "between: [70 dB, 85 dB]", "在 70 dB 至 85 dB 之间"),
    ],
)
def test_limits_give_only_what_the_text_leaves_out(tmp_path, text, keys, limits):
    found = check(tmp_path, keys, text)
    assert (found.limits.zh, bool(found.limits)) == (limits, bool(limits))


def test_the_times_can_be_had_alone(tmp_path):
    assert check(tmp_path, "point: rig.speed, above: 1 km/h, within: 5 s").timing_text == ("within 5 s", "5 s 内")


STEP = f"{{action: a, do: [{{command: rig.bypass}}, {{command: rig.drive}}], expect: [{OPENS}]}}"


def test_the_only_train_is_named_just_in_a_hazard_and_a_debt(tmp_path):
    opened = project(tmp_path, STEP)
    assert [call.text.zh for call in opened.case("s", {"train": "T1"}).calls()] == [
        "旁路车门",
        "取消旁路（列车 T1）",
        "动车（列车 T1）",
    ]
    assert [call.text.zh for call in opened.scenario("s").calls()] == ["旁路车门", "取消旁路", "动车"]


def test_one_of_two_trains_is_always_named(tmp_path):
    opened = project(
        tmp_path, STEP.replace("rig.bypass", "rig.bypass, of: follower"), "[train, {role: follower, kind: train}]"
    )
    case = opened.case("s", {"train": "T1", "follower": "T2"})
    assert (next(case.calls()).text.zh, case.checks[0].condition.text.zh) == (
        "旁路车门（列车 T2）",
        "车门打开（列车 T1）",
    )
    assert next(opened.scenario("s").calls()).text == ("Bypass the doors (the following train)", "旁路车门（后续列车）")


@pytest.mark.parametrize(
    ("typed", "en", "zh"),
    [
        ("{en: Stop train $train, zh: 使列车 $train 停车}", "Stop the train", "使被测列车停车"),
        ("{en: Train door $door opens, zh: $door 号车门打开}", "The train door opens", "被测车门打开"),
        ("{en: Go to car $door.car, zh: 前往 $door.car 号车厢}", "Go to the car of the door", "前往被测车门所在车厢"),
        ("{en: Look $door.side, zh: 查看 $door.side 侧}", "Look ____", "查看 ____ 侧"),
        ("唤醒 $train", "唤醒被测列车", "唤醒被测列车"),
        ("$train", "The train", "被测列车"),
        ("Press <enter>", "Press <enter>", "Press <enter>"),
    ],
)
def test_a_stand_in_reads_as_its_role(tmp_path, typed, en, zh):
    step = f"{{action: {typed}, expect: [{OPENS}]}}"
    assert project(tmp_path, step, "[train, door]").scenario("s").steps[0].action == (en, zh)


def test_the_digest_is_that_of_the_first_release_however_things_are_worded(tmp_path):
    quiet = "{id: b, text: $train is quiet, after: opens, within: 5 s}"
    step = f"{{action: Stop $train, do: [person, {{command: rig.bypass}}], expect: [{OPENS}, {quiet}]}}"
    scenario = project(tmp_path / "a", step).scenario("s")
    reworded = project(tmp_path / "b", step, adapter=ADAPTER.replace("doors", "leaves")).scenario("s")
    assert (
        scenario_digest(scenario)
        == scenario_digest(reworded)
        == "68b5bdcce570634ea615e5f04dfae6218e2dba850a6d54d6e58b1a6f80fd26ab"
    )
    assert scenario_snapshot(scenario)["sections"][0]["steps"][0]["checks"][1]["limits"]["zh"] == "车门打开后 5 s 内"


@pytest.mark.parametrize(
    ("old", "new", "why"),
    [
        ("unit: km/h,", "unit: km/h, text_false: x,", "only a point of 'type: bool' has a 'text_false'"),
        ("type: text, labels", "type: integer, labels", "only a text has 'labels'"),
    ],
)
def test_words_that_could_never_be_shown_are_refused(tmp_path, old, new, why):
    with pytest.raises(InputError, match=rf"rig.yaml:\d+.*{why}"):
        project(tmp_path, STEP, adapter=ADAPTER.replace(old, new)).scenario("s")
