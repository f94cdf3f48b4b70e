"""A routine's traversal form, and the table that sums it up."""

import pytest
from support import write

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.reports.layout import flat
from faoctl.reports.model import Selection, blank_report, build_report
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project

FILES = {
    "scenarios/long.yaml": """
        id: long
        family: fault
        title: The long table
        subjects: [train, door]
        steps:
          - {action: Look, expect: [{id: slow, text: It is slow, point: rig.speed, at_most: $rig_speed}]}
    """,
    "scenarios/T-2.yaml": """
        id: T-2
        family: routine
        title: Each door
        subjects: [train, door]
        routine: {columns: [Quiet, Slow], round: door, summary: T-1}
        steps:
          - action: Look at the desk
            expect:
              - {id: quiet, row: 1, discipline: iscs, text: No alarm, point: rig.alarm, is: false}
              - {id: slow, row: 2, text: It is slow, point: rig.speed, at_most: $rig_speed}
              - {id: sane, row: 2, text: It reads a speed, point: rig.speed, at_least: 0 km/h}
    """,
    "checklists/own.yaml": """
        checklist: own
        items: [{id: 1, title: Doors, scenarios: long, scope: [{every: [train, door], routine: T-2}]}]
    """,
}


@pytest.fixture
def doors(desk):
    write(desk.root, FILES)
    with_doors(desk)
    return desk


def with_doors(desk, more=""):
    desk.site(more=more)
    site = (desk.root / "site.yaml").read_text(encoding="utf-8")
    listed = "subjects:\n  door: [{id: 3, car: 1}, {id: 1, car: 1}, {id: 2, car: 2}]\n"
    write(desk.root, {"site.yaml": site.replace("subjects:\n", listed)})


def run(desk, scenario, *doors, speed=0):
    desk.fleet.speed = speed
    with desk.record() as record:
        for door in doors:
            order = Order(scenario, {"train": "0101", "door": door}, "tester-1")
            run_attempt(record.project, record, order, operator=Nobody(), display=None, stop=Stop())


def tables(report, width):
    return {sheet.name.en: [row[:width] for row in flat(sheet.grids[0], "en")] for sheet in report.sheets()}


def printed(desk, width):
    return desk.ask(lambda record: tables(build_report(record, Selection(["own"], forms=["traversal"])), width))


def test_a_train_has_a_row_for_each_door_under_the_routines_columns(doors):
    run(doors, "long", "3")
    run(doors, "T-2", "1", speed=5)
    found = printed(doors, 5)
    assert list(found) == ["T-1", "T-2 0101"]
    assert found["T-2 0101"] == [
        ["Car", "Door", "Look at the desk", "", "Result"],
        ["", "", "ISCS", "Vehicle", ""],
        ["", "", "Quiet", "Slow", ""],
        ["1", "3", "Proved by the full table long", "", "OK"],
        ["1", "1", "OK", "NOK", "NOK"],
        ["2", "2", "", "", ""],
    ]


def test_a_full_table_that_has_not_passed_proves_no_row(doors):
    run(doors, "long", "3", speed=5)
    run(doors, "T-2", "3")
    found = printed(doors, 5)
    assert sorted(row[2:] for row in found["T-2 0101"][3:5]) == [
        ["OK", "OK", "OK"],
        ["See the form of the full table long", "", "NOK"],
    ]
    assert found["T-1"][1][:4] == ["0101", "1/3", "NOK", "NOK"]


def test_the_summary_is_ok_for_a_discipline_only_when_every_door_is(doors):
    def summary():
        return printed(doors, 4)["T-1"]

    run(doors, "long", "3")
    run(doors, "T-2", "1")
    assert summary() == [
        ["Train", "ISCS", "Vehicle", "Result"],
        ["0101", "1/3", "2/3", "INCOMPLETE"],  # the long table has no check of the ISCS
        ["0102", "", "", ""],
    ]
    run(doors, "T-2", "2")
    assert summary()[1] == ["0101", "2/3", "OK", "OK"]
    run(doors, "T-2", "3")
    run(doors, "T-2", "2", speed=5)
    assert summary()[1] == ["0101", "OK", "NOK", "NOK"]
    run(doors, "T-2", "2")
    assert summary()[1] == ["0101", "OK", "OK", "OK"]
    with_doors(doors, "baseline: {vehicle: V2}")
    assert summary()[1] == ["0101", "0/3", "0/3", "INCOMPLETE"]


def test_where_the_site_wants_full_tables_a_routine_fills_no_row(doors):
    run(doors, "T-2", "3")
    with_doors(doors, "full_tables: true")
    (rows,) = printed(doors, 4).values()
    assert [row[2:] for row in rows[3:]] == [["", ""]] * 6


def test_a_blank_form_has_boxes_for_every_train(doors):
    found = tables(blank_report(Project(doors.root), Selection(["own"], forms=["traversal"])), 4)
    assert list(found) == ["T-1", "T-2 0101", "T-2 0102"]
    assert found["T-2 0102"][3:] == [[car, door, "OK□ NOK□", "OK□ NOK□"] for car, door in ("13", "11", "22")]
