"""What the importer makes of a document. In the documents here, `|` stands for a tab and `#B` for an OK/NOK box."""

import textwrap
from pathlib import Path

import docx
import pytest
from docx.oxml import OxmlElement
from hypothesis import given
from hypothesis import strategies as st

from faoctl.errors import InputError, Problems
from faoctl.importers.procedures import read_procedures

DOCUMENTS = Path(__file__).parent / "documents"


def read_file(path):
    warnings = Problems()
    return read_procedures(path, warnings), [(one.where.line, one.message.en) for one in warnings.found]


@pytest.fixture
def read(tmp_path):
    def read(text, separator="\t", encoding="utf-8"):
        text = textwrap.dedent(text).lstrip("\n").replace("|", separator).replace("#B", "OK□ NOK□")
        (tmp_path / "doc.txt").write_text(text, encoding=encoding)
        return read_file(tmp_path / "doc.txt")

    return read


def outline(procedure):
    return [(step.action, [(check.row, check.text) for check in step.checks]) for step in procedure.steps]


@pytest.mark.parametrize(("separator", "encoding"), [("\t", "utf-16"), (",", "gb18030"), (";", "utf-8-sig")])
def test_a_continuation_table_carries_on_its_step(read, separator, encoding):
    text = """
        表 X.1-1 雨刮器

        测试列车：|||测试时间：
        步骤|操作|专业名称|期望结果|测试结果
        1|打开雨刮，选低速|车辆专业|雨刮慢摆|#B
        |||无异响|#B

        续表 X.1-1

        测试列车：|||测试时间：
        步 骤|操作|专业名称|期望结果|测试结果
        1|打开雨刮， 选低速|信号专业|无告警|#B
        2|关闭雨刮||雨刮归位|#B
    """
    (procedure,), warnings = read(text, separator, encoding)
    assert (procedure.id, procedure.title, procedure.names_a_train, warnings) == ("X.1-1", "雨刮器", True, [])
    assert outline(procedure) == [
        ("打开雨刮，选低速", [(1, "雨刮慢摆"), (2, "无异响"), (3, "无告警")]),
        ("关闭雨刮", [(4, "雨刮归位")]),
    ]
    assert [check.discipline for check in procedure.steps[0].checks] == ["vehicle", "vehicle", "signalling"]


def test_damaged_rows_keep_their_boxes_and_are_reported(read):
    (procedure,), warnings = read("""
        Table X.2 Lamps
        No.|Test item|Action|Expected result|Result|Tester
        1|Head lamps|Switch on|Both are lit|#B
        Dashboard lamp is lit|#B
        |||No flicker.|
        ||Switch off||#B
        ||Dim|Left dims, right dims|#B #B
        2||Flash|They flash|OK□
        ||||NOK□
    """)
    assert outline(procedure) == [
        ("Head lamps: Switch on", [(1, "Both are lit"), (2, "Dashboard lamp is lit"), (None, "No flicker.")]),
        ("Switch off", [(3, "Switch off")]),
        ("Dim", [(4, "Left dims, right dims (1/2)"), (5, "Left dims, right dims (2/2)")]),
        ("Flash", [(6, "They flash")]),
    ]
    assert [line for line, _ in warnings] == [4, 5, 6, 7]


def test_cards_with_page_breaks_classes_and_a_repeated_number(read):
    procedures, warnings = read("""
        序号|测试项目编号|判定分类
        1|LAB-F-1|II 类

        表A. 1 水泵

        名 称|水泵启动|
        测试用|LAB-F-1-001|

        例编号||
        前置条件|1) 坑内无水。 2) 控制箱置于|

        |自动位。|
        序号|测试步骤|期望结果
        1|抬起浮球并|水泵启动，指示

        |保持。|灯点亮。
        2|放下浮球。|1) 水泵停止。 2) 指示灯

        |熄灭。
        --|-----
        注：雨天不做。||

        表A. 2 水泵

        名称|水泵告警
        测试用例编号|LAB-F-1-001
        判定分类|I类
        测试内容|拔下插头，观察告警。
    """)
    first, second = procedures
    assert first.source == {"item": "LAB-F-1", "case": "LAB-F-1-001", "class": "II"}
    assert (first.requires, first.note) == (["坑内无水。", "控制箱置于自动位。"], "注：雨天不做。")
    assert outline(first) == [
        ("抬起浮球并保持。", [(1, "水泵启动，指示灯点亮。")]),
        ("放下浮球。", [(2, "水泵停止。"), (3, "指示灯熄灭。")]),
    ]
    assert (second.id, second.source["case"], second.source["class"]) == ("LAB-F-1-001-2", "LAB-F-1-001", "I")
    assert outline(second) == [("拔下插头，观察告警。", [(1, "拔下插头，观察告警。")])]
    assert sorted(line for line, _ in warnings) == [1, 16, 19, 23, 23]


@pytest.mark.parametrize("gap", ["", "\n"])
@pytest.mark.parametrize(
    "card",
    [
        "Name|Horn {n}\nCase No.|TC-{n}\nPreconditions|Cab active\nNo.|Test step|Expected result\n1|Press|It sounds\n",
        "Case ID|TC-{n}|Title|Horn {n}\nPrerequisites|Cab active\nSteps|Press\nExpected results|It sounds\n",
        "Case ID: TC-{n}\nName: Horn {n}\nPrecondition: Cab active\nAction|Expected\nPress|It sounds\n",
        "用例编号|用例名称|前置条件|操作步骤|预期结果\nTC-{n}|Horn {n}|Cab active|Press|It sounds\n",
    ],
)
def test_shapes_of_cards(read, card, gap):
    procedures, warnings = read(gap.join(card.format(n=n) for n in (1, 2, 3)))
    assert [(one.id, one.title, one.requires, outline(one)) for one in procedures] == [
        (f"TC-{n}", f"Horn {n}", ["Cab active"], [("Press", [(1, "It sounds")])]) for n in (1, 2, 3)
    ]
    assert warnings == []


def test_a_header_repeats_on_a_new_page_and_begins_a_table_where_numbers_restart(read):
    procedures, _ = read("""
        Horn
        Step|Action|Expected
        1|Press|It sounds

        Page 2
        Step|Action|Expected
        2|Release|It stops
        Bell
        Step|Action|Expected
        1|Pull|It rings
    """)
    assert [(one.id, one.checks) for one in procedures] == [("Horn", 2), ("Bell", 1)]


def test_nothing_is_dropped_in_silence(read):
    (procedure,), warnings = read("""
        Table 1 Brakes
        Wear gloves.
        Step|Action|Expected|Limit|Result
        1|Apply|Pressure rises|3 bar|Pass
        Second part
        2|Release|Pressure falls
        3|Close the cock

        Signed|Date|Place|Weather|Shift|Crew

        Table 2 Brake traversal
        Train|Applied|Released
    """)
    assert (procedure.id, procedure.note) == ("doc-1", "Wear gloves.\nSecond part")
    assert outline(procedure) == [
        ("Apply", [(1, "Pressure rises (Limit: 3 bar)")]),
        ("Release", [(2, "Pressure falls")]),
        ("Close the cock", []),
    ]
    assert sorted(line for line, _ in warnings) == [4, 5, 9, 11]
    assert "traversal form" in dict(warnings)[11]


def test_a_caption_with_its_clause_number_jumbled(read):
    (procedure,), warnings = read("X.12.1 See the table.\nTable X.1.12 Horn\nAction|Expected\nPress|It sounds")
    assert (procedure.id, [line for line, _ in warnings]) == ("X.12.1", [2])


def test_ids_are_distinct_windows_file_names(read):
    numbers = ["../../x", "CON", "nul.1", "a:b*?", "A-B", "a-b-2", "???", "x" * 300]
    procedures, _ = read("Case|Action|Expected\n" + "".join(f"{number}|Do|Done\n" for number in numbers))
    assert [one.id for one in procedures] == ["x", "CON_", "nul_.1", "a-b", "A-B-3", "a-b-2", "doc", "x" * 60]


def test_a_docx_saved_by_libreoffice():
    (table, card), warnings = read_file(DOCUMENTS / "platform.docx")
    assert [(step.action, [check.discipline for check in step.checks]) for step in table.steps] == [
        ("断开照明主回路", ["iscs", "iscs", "telecom", "vehicle"]),
        ("合上照明主回路", ["iscs"]),
    ]
    assert (card.id, card.source["class"]) == ("LAB-PUMP-F-3-001", "II")
    assert card.requires == ["集水坑无积水。", "控制箱置于自动位。"]
    assert outline(card) == [("抬起浮球。", [(1, "水泵启动。")]), ("放下浮球。", [(2, "水泵停止。")])]
    assert ["P.1-2" in message for _, message in warnings] == [True]


def test_an_xlsx_saved_by_libreoffice():
    (wipers, horn), warnings = read_file(DOCUMENTS / "cab.xlsx")
    assert outline(wipers) == [
        ("Slow speed: Turn the wiper knob to 1", [(1, "The blade sweeps slowly")]),
        (
            "Hold the washer button",
            [(2, "Both nozzles spray (Remarks: Fill the tank first)"), (3, "The blade sweeps three times")],
        ),
    ]
    assert (wipers.id, horn.id, len(warnings)) == ("W.1", "Horn", 1)


def test_word_revisions_and_a_result_merged_over_two_actions(tmp_path):
    document = docx.Document()
    document.add_heading("Doors")
    table = document.add_table(3, 2)
    for cell, text in zip(table._cells, ["Action", "Expected", "Unlock", "Opens in ", "Push", ""], strict=True):
        cell.text = text
    paragraph = table.cell(1, 1).merge(table.cell(2, 1)).paragraphs[0]
    paragraph.add_run("9 s").font.strike = True
    for change, text in (("w:del", "5 s"), ("w:ins", "3 s")):
        revision = OxmlElement(change)
        revision.append(paragraph.add_run(text)._r)
        paragraph._p.append(revision)
    paragraph.add_run()._r.append(OxmlElement("w:drawing"))
    document.save(tmp_path / "doors.docx")
    (procedure,), warnings = read_file(tmp_path / "doors.docx")
    assert (procedure.id, outline(procedure)) == ("Doors", [("Unlock", []), ("Push", [(1, "Opens in 3 s")])])
    assert [message.split()[:2] for _, message in warnings] == [["struck-out", "text"], ["a", "picture,"]]


@pytest.mark.parametrize(
    ("row", "times"), [("x" * 5001 + "|y\n", 1), ("a|b\n", 2001), ("\n", 50_001)], ids=["cell", "rows", "lines"]
)
def test_limits(read, row, times):
    with pytest.raises(InputError, match=r"limit|longer than"):
        read("Action|Expected\n" + row * times + "a|b")


@given(st.lists(st.tuples(st.integers(-3, 2), st.booleans(), st.sampled_from(["", "\n", "\nHEAD"])), min_size=1))
def test_every_box_keeps_its_row_and_text_however_the_rows_slide(read, rows):
    head = "步骤|操作|专业|期望结果|测试结果\n"
    text = head
    for number, (slide, begins, page) in enumerate(rows, 1):
        cells = [str(number), f"第{number}次按下试验按钮", "车辆"] if begins else [""] * (3 + min(slide, 0))
        text += "|".join([""] * max(slide, 0) + cells + [f"灯{number}亮", "#B"]) + "\n" + page.replace("HEAD", head)
    (procedure,), _ = read(text)
    checks = [check for _, checks in outline(procedure) for check in checks]
    assert checks == [(number, f"灯{number}亮") for number in range(1, len(rows) + 1)]


def test_text_in_the_number_or_discipline_column_alone_is_not_lost(read):
    (procedure,), warnings = read("Step|Action|System|Expected\nSetup|Unlock||It opens\n2:|Push|It swings")
    assert outline(procedure) == [("Setup: Unlock", [(1, "It opens")]), ("Push", [])]
    assert [(line, "It swings" in message) for line, message in warnings] == [(3, True)]


def test_a_table_that_lacks_its_action_column_is_reported(read):
    assert read("Step|Expected\n1|It opens")[1] == [(2, "the action is only a number: 1 | It opens")]
