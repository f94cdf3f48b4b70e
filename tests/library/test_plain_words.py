"""Nothing that a tester or signer reads of a built-in scenario is machine text."""

import re

import pytest
from support import faoctl

from faoctl.spec.model import Call
from faoctl.spec.project import LIBRARY, Project
from faoctl.spec.target import Subject

PROJECT = Project(LIBRARY)
UNITS = "km|ms|mm|min|bar|deg|ohm"
TIMETABLES = "weekday|holiday"  # names that a site gives, as parameters
EITHER = r"<[\w.]+>|\$\{?[a-z]|[a-z]_[a-z]|[:(] ?(true|false|None)\b|[a-z]=\w"
MACHINE = (
    re.compile(
        rf"{EITHER}|: (is |becomes )?(not )?(yes|no)(,|;|$)|(after|until) '|\b([Tt]he|[Aa]n?) the\b|not so that"
    ),
    re.compile(
        rf"{EITHER}|为[是否]([，；）]|$)|：(不?为|变为)|不?为 ?(，|$)|未出现“"
        rf"|(?<![A-Za-z])(?!({UNITS}|{TIMETABLES})(?![a-z]))[a-z]{{2,}}"
    ),
)


def texts_of(scenario):
    yield scenario.title
    yield from scenario.routine.columns if scenario.routine else ()
    for section in scenario.sections:
        yield section.title
        yield from (step.action for step in section.steps)
        for action in (*section.setup, *(action for step in section.steps for action in step.do)):
            yield action.text
            if isinstance(action, Call) and action.undo:
                yield action.undo.text
        for check in (*section.requires, *section.checks):
            yield from (check.text, check.expected, check.limits)


def on_subjects(name):
    attributes = {"car": "3", "intercom": "07"}
    roles = enumerate(PROJECT.roles(name), 1)
    return PROJECT.case_on(
        name, {role.name: Subject(role.kind, f"{role.kind[0].upper()}{n:03}", attributes) for n, role in roles}
    )


def machine_text(texts):
    pairs = (pair for text in set(texts) for pair in zip(MACHINE, text, strict=True))
    return sorted((found[0], said) for pattern, said in pairs if (found := pattern.search(said)))


@pytest.mark.parametrize(
    "text",
    [
        ("The doors are open (0X001): is no", "车门打开（0X001）：为否"),
        ("within 5 s, after 'stops'", "在“stops”之后"),
        ("Car <door.car>", "<door.car> 号车厢"),
        ("Duty: main_line", "工况为 standby"),
    ],
)
def test_the_scan_knows_machine_text_in_each_language(text):
    assert len(machine_text([text])) == 2


def test_no_blank_procedure_has_machine_text():
    scenarios = list(PROJECT.scenarios())
    assert machine_text(text for scenario in scenarios for text in texts_of(scenario)) == []
    assert [each.id for each in scenarios if re.search(r"<[\w.]+>", " ".join(each.note))] == []


def test_no_case_has_machine_text_or_a_bare_id_and_every_debt_names_its_subjects():
    cases = [on_subjects(name) for name in PROJECT.scenario_ids()]
    texts = {text for case in cases for text in texts_of(case)}
    assert machine_text(texts) == []
    assert [text.zh for text in texts if re.search(r"（[TPZ]\d{3}[，）]", text.zh)] == []
    debts = {call.undo.target: call.undo.text for case in cases for call in case.calls() if call.undo}
    assert len(debts) > 100
    assert [text for at, text in debts.items() for _, name in at.subjects if not all(name in t for t in text)] == []


def test_every_true_or_false_point_says_what_is_so_when_it_is_false():
    for point in (point for point in PROJECT.adapters.points.values() if point.type.kind == "bool"):
        for when_true, when_false in zip(point.text, point.text_false, strict=True):
            names = [set(re.findall(r"\$\{?([a-z_]+)", each)) for each in (when_true, when_false)]
            assert when_false not in ("", when_true) and names[0] == names[1], point.name


@pytest.mark.parametrize(
    ("lang", "line"), [("en", 'until "The train stops on the mark by itself"'), ("zh", "列车自动停准后 20 s 内")]
)
def test_show_reads_as_a_procedure(lang, line, tmp_path):
    steps = faoctl("show", "B.29.1-1", "--lang", lang, cwd=tmp_path).stdout.partition("\n\n")[2].splitlines()
    assert line in map(str.strip, steps)
    assert [said for said in steps if MACHINE[lang == "zh"].search(said)] == []
