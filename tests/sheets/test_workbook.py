"""A workbook lands right, or is refused with the cell and the reason. It is never misread."""

import csv
import io
import shutil
import subprocess
import zipfile
from datetime import time, timedelta

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.comments import Comment
from openpyxl.styles import Font, PatternFill
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from sheet_rig import ROUND, Line
from support import need
from workbook_rig import LAST_NIGHT, Book

from faoctl.errors import InputError
from faoctl.record.attachments import notes

ALL_OK = dict.fromkeys(("lamp", "alarm", "slow", "stops", "sign", "gap"), "OK")


def debts(line):
    return [debt.debt.undo.name for debt in line.ask(lambda record: record.open_debts())]


def doors(line):
    return [state and state.verdict for state in (line.state(ROUND, section="S1", door=door) for door in "123")]


def test_one_mark_for_each_step_passes_the_case_and_the_file_is_kept(line):
    book = Book.of(line).all_well().write("测试日期", LAST_NIGHT.date()).write("开始时间", time(1, 30))
    book.cell("测试日期").number_format, book.cell("开始时间").number_format = "yyyy/m/d", "h:mm"
    content = book.content
    [name] = book.hand_in(line, content).attempts
    attempt = line.ask(lambda record: record.attempt(name)).attempt
    assert (line.state().verdict, attempt.started, attempt.tester) == ("OK", LAST_NIGHT, "测试员乙")
    assert (attempt.permit, attempt.sheet.medium, attempt.sheet.by) == ("WP-7", "workbook", "typist-1")
    [file] = line.ask(notes, name)[0].files
    assert (file.name, line.ask(lambda record: record.file(file.digest))) == ("夜班.xlsx", content)


def test_it_has_drop_downs_and_prints_on_a4_and_users_text_stays_text(line):
    book = Book.of(line, tester="=1+1")
    lists = {
        rule.formula1 for rule in book.page.data_validations.dataValidation if book.cell("指示灯亮").coordinate in rule
    }
    assert (lists, book.page.page_setup.paperSize) == ({'"√,×,不适用,未测"'}, 9)
    assert book.cell("门缝", "序号").value == "6"
    book.write("测试人员", "=1+1").cell("测试人员").data_type = "s"
    book.all_well().hand_in(line)
    assert line.state().tester == "=1+1"


@pytest.mark.parametrize("blank", ["旁路回路", "列车停车", "恢复：断开"])
def test_a_blank_is_never_ok(line, blank):
    Book.of(line).all_well(but=[blank]).hand_in(line)
    assert (line.state().verdict, debts(line)) == ("INCOMPLETE", ["cab.restore"] * (blank == "恢复：断开"))


@pytest.mark.parametrize(
    ("marks", "found"),
    [
        ([("指示灯亮", "不合格")], {"lamp": "NOK"}),
        ([("指示灯亮", "不适用", None, "本车无此灯")], {"lamp": "NA"}),
        ([("指示灯亮", "未测")], {"lamp": "NOT_RUN"}),
        ([("指示灯亮", "×"), ("旁路回路", "×")], {"lamp": "NOK", "alarm": "NOT_RUN"}),
        ([("指示灯亮", "×"), ("旁路回路", None)], {"lamp": "NOK", "alarm": "NOT_RUN"}),
        ([("指示灯亮", "√"), ("显示报警", "√"), ("旁路回路", None)], {}),
        ([("隔离车门", "×", None, "不亮")], {"sign": "NOK"}),
        ([("门缝", "１．２ cm", "实测值"), ("门缝", "√")], {"gap": "NOK"}),
        ([("门缝", 12, "实测值", "偏大，不合格")], {"gap": "NOK"}),
        ([("旁路回路", "√", None, "合格，未见异响")], {}),
        ([("The train is slow", 9, "实测值")], {"slow": "NOK"}),
    ],
)
def test_a_rows_own_mark_or_value_beats_that_of_its_step(line, marks, found):
    book = Book.of(line).all_well()
    for mark in marks:
        book.write(*mark)
    assert line.verdicts(book.hand_in(line).attempts[0]) == ALL_OK | found


@pytest.mark.parametrize(
    ("row", "text", "column", "why"),
    [
        ("指示灯亮", "√?", None, "not a clear mark"),
        ("指示灯亮", "不适用", None, "need a reason"),
        ("旁路回路", "×", None, "does not say what failed"),
        ("旁路回路", "完成", None, "does not say what was seen"),
        ("旁路回路", "不适用", None, "NA to each row"),
        ("准备工作", None, None, "setup is not confirmed"),
        ("测试人员", None, None, "Tester is missing"),
        ("测试日期", "2099-01-01", None, "still to come"),
        ("指示灯亮", "不亮", "说明", "no mark"),
        ("旁路回路", "2 号灯不合格", "说明", "the note says NOK"),
        ("旁路回路", "灯不亮", "说明", "may tell of a fault"),
        ("门缝", "偏大", "说明", "may tell of a fault"),
        ("恢复：断开", "未恢复，留给下一班", "说明", "left undone"),
        ("测试日期", f"{LAST_NIGHT - timedelta(days=365):%Y-%m-%d}", None, "check the year"),
        ("门缝", "很小", "实测值", "很小"),
        ("The train is slow", "2", "实测值", "does not show the rest"),
    ],
)
def test_what_is_unclear_is_refused_with_its_cell(line, row, text, column, why):
    book = Book.of(line).all_well().write(row, text, column)
    with pytest.raises(InputError, match=f"{book.cell(row).coordinate}\\b.*{why}"):
        book.hand_in(line)
    assert line.state() is None


def hide_row(book):
    book.page.row_dimensions[book.find("显示报警").row].hidden = True


def hide_column(book):
    book.page.column_dimensions["E"].hidden = True


def insert_row(book):
    book.page.append([None, None, None, None, "另：司机室有异响"])


def repeat_row(book):
    book.page.append([cell.value for cell in book.page[book.find("显示报警").row]])


def change_limit(book):
    book.find("门缝").value = book.find("门缝").value.replace("10", "15")


def change_train(book):
    book.page["B2"] = book.page["B2"].value.replace("0101", "0102")


def strike_part_of_a_text(book):
    book.find("指示灯亮").value = CellRichText("指示灯", TextBlock(InlineFont(strike=True), "亮"))


def merge_marks(book):
    book.page.merge_cells(f"{book.cell('旁路回路').coordinate}:{book.cell('显示报警').coordinate}")


@pytest.mark.parametrize(
    ("edit", "why"),
    [
        (hide_row, "row is hidden"),
        (hide_column, "column E is hidden"),
        (insert_row, "异响' is not in a cell to fill in"),
        (repeat_row, "repeats row"),
        (change_limit, "changed from '.*10 mm.*' to '.*15 mm"),
        (change_train, "changed from '.*0101.*' to '.*0102"),
        (merge_marks, "is merged"),
        (lambda book: setattr(book.cell("动车"), "comment", Comment("其实没动", "")), "has a comment"),
        (lambda book: book.book.create_sheet().append(["3 号灯不合格"]), "不合格' is not in a cell to fill in"),
        (lambda book: book.page.delete_rows(book.page.max_row), "was deleted"),
        (lambda book: book.page.cell(book.find("序号").row, 9, "复核"), "a column was added"),
        (lambda book: book.book.copy_worksheet(book.page), "more than one sheet"),
        (lambda book: book.page.delete_rows(2), "second line of the sheet"),
        (lambda book: book.page.cell(5, 1, "日期"), "A5 was changed from its grey code"),
        (lambda book: setattr(book.cell("旁路回路"), "font", Font(strike=True)), "is struck out"),
        (strike_part_of_a_text, "is struck out"),
        (lambda book: setattr(book.cell("旁路回路"), "font", Font(color="C00000")), "is red"),
        (lambda book: setattr(book.cell("指示灯亮"), "fill", PatternFill("solid", fgColor="FFC7CE")), "is red"),
        (lambda book: setattr(book.page, "title", "0102车"), "names train 0102"),
    ],
)
def test_an_edited_workbook_is_refused_and_its_nok_is_pointed_out(line, edit, why):
    book = Book.of(line).all_well().write("显示隔离标志", "×")
    edit(book)
    with pytest.raises(InputError, match=rf"(?s){why}.*its NOKs \(F\d+.*are NOT in the record"):
        book.hand_in(line)
    assert line.state() is None


@pytest.mark.parametrize("encoding", ["gb18030", "utf-16"])
def test_sorted_rows_in_a_csv_file_land_where_they_belong(line, encoding):
    book, text = Book.of(line).all_well().write("显示报警", "不通过", note="晚了，\n约 20 s"), io.StringIO()
    rows = sorted(([cell or "" for cell in row] for row in book.page.iter_rows(values_only=True)), key=lambda r: r[4])
    csv.writer(text).writerows([["夜班记录"], [], *([row[0], "", *row[1:]] for row in rows)])
    [attempt] = book.hand_in(line, text.getvalue().encode(encoding), "夜班.csv").attempts
    assert line.verdicts(attempt) == ALL_OK | {"alarm": "NOK"}


@pytest.mark.parametrize(
    "marks",
    [
        [("指示灯亮", "√"), ("显示报警", "√"), ("旁路回路", None, None, "不合格")],
        [("The train is slow", "√"), ("The train is slow", 2, "实测值"), ("动车", "√", None, "不合格")],
        [("指示灯亮", "不适用", None, "不合格")],
    ],
)
def test_a_nok_that_stands_only_in_a_note_is_never_lost(line, marks):
    book = Book.of(line).all_well()
    for mark in marks:
        book.write(*mark)
    with pytest.raises(InputError, match="the note says NOK"):
        book.hand_in(line)


def test_a_note_that_something_was_left_on_needs_the_mark_that_makes_it_a_debt(line):
    book = Book.of(line, ROUND).write("准备工作", "√").write("车门 1", "√")
    with pytest.raises(InputError, match="was not put back"):
        book.write("车门 1", "×", "7\n", note="手柄卡住，未复位").hand_in(line)
    book.write("车门 1", "未恢复", "中止时").hand_in(line)
    assert "vehicle.reset_door_release" in debts(line)


def test_a_red_nok_lands_and_so_does_a_date_that_is_counted_from_1904(line):
    book = Book.of(line).all_well().write("指示灯亮", "×").write("测试日期", LAST_NIGHT.date())
    book.find("指示灯亮").font = book.cell("指示灯亮").font = Font(color="FF0000")
    book.book.epoch, book.cell("测试日期").number_format = CALENDAR_MAC_1904, 'm"月"d"日"'
    book.hand_in(line)
    assert (line.state().noks, line.state().last_time) == (("lamp",), LAST_NIGHT)


def test_a_copy_that_is_named_for_another_train_is_refused(line):
    book = Book.of(line).all_well()
    own = "creep-0101-" + book.page["B2"].value[-12:-4]
    for name in ("蠕动0102.xlsx", f"{own} - 副本(0102车).xlsx"):
        with pytest.raises(InputError, match="names train 0102"):
            book.hand_in(line, name=name)
    assert book.hand_in(line, name=f"0102/{own}.xlsx").attempts


def test_a_title_between_the_top_lines_is_kept_as_a_note(line):
    book, text = Book.of(line).all_well(), io.StringIO()
    rows = list(book.page.iter_rows(values_only=True))
    csv.writer(text).writerows([["无人驾驶联调"], *rows[:2], ["天气", "晴"], [], *rows[2:]])
    [attempt] = book.hand_in(line, text.getvalue().encode(), "夜班.csv").attempts
    assert (line.verdicts(attempt), line.ask(notes, attempt)[0].text) == (ALL_OK, "无人驾驶联调\n天气 晴")


def repacked(book, changes):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(book.content)) as old, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new:
        parts = {name: old.read(name).decode() for name in old.namelist()}
        for name, text in (parts | changes(parts["xl/worksheets/sheet1.xml"])).items():
            new.writestr(name, text)
    return stream.getvalue()


def a_cross_drawn_by_hand(_):
    link = '<Relationship Id="rId1" Type="relationships/drawing" Target="../drawings/drawing1.xml"/>'
    return {
        "xl/worksheets/_rels/sheet1.xml.rels": f"<Relationships>{link}</Relationships>",
        "xl/drawings/drawing1.xml": "<wsDr><twoCellAnchor><cxnSp/></twoCellAnchor></wsDr>",
    }


def a_huge_table(xml):
    return {"xl/worksheets/sheet1.xml": xml.replace("</sheetData>", "<row><c><v>1</v></c></row>" * 50_000, 1)}


@pytest.mark.parametrize(("changes", "why"), [(a_cross_drawn_by_hand, "is drawn"), (a_huge_table, "limit of 50,000")])
def test_a_drawing_or_a_huge_table_is_refused(line, changes, why):
    book = Book.of(line).all_well()
    with pytest.raises(InputError, match=why):
        book.hand_in(line, repacked(book, changes))


def test_a_workbook_of_another_line_or_of_a_lab_is_refused(line, tmp_path):
    book = Book.of(line).all_well()
    with pytest.raises(InputError, match="may be for another line"):
        book.hand_in(Line(tmp_path / "other"))
    site = line.root / "site.yaml"
    site.write_text(site.read_text(encoding="utf-8").replace("kind: live", "kind: lab"), encoding="utf-8")
    with pytest.raises(InputError, match="That sheet is for"):
        book.hand_in(line)


def test_an_outdated_workbook_keeps_its_nok_and_passes_nothing(line):
    passed, failed = Book.of(line).all_well(), Book.of(line).all_well().write("指示灯亮", "×")
    line.site("params: {cab_gap: 5 mm}")
    passed.hand_in(line)
    assert (line.state().verdict, line.state().scenario_changed) == ("INCOMPLETE", True)
    failed.hand_in(line)
    assert line.state().noks == ("lamp",)


def test_a_round_takes_one_mark_for_each_subject_and_lands_once(line):
    book = Book.of(line, ROUND).write("准备工作", "√").write("车门 1", "√").write("车门 2", "合格")
    book.write("车门 2", "×", "3\n", note="无水印")
    assert (len(book.hand_in(line).attempts), doors(line)) == (2, ["OK", "NOK", None])
    assert (line.state(ROUND, section="S1", door="2").noks, debts(line)) == (("video",), [])
    assert book.write("车门 1", "OK").hand_in(line).attempts == []
    book.write("车门 2", None, "3\n").write("车门 2", None, "说明")
    changed = book.write("车门 1", "×", "1\n").write("车门 3", "√").hand_in(line)
    assert (len(changed.differing), doors(line)) == (2, ["NOK", "NOK", "OK"])


def test_after_a_stop_what_is_not_marked_as_put_back_is_owed(line):
    book = Book.of(line, ROUND).write("准备工作", "√").write("车门 1", "×", "1\n").write("车门 1", "√", "中止时")
    book.write("车门 2", "×", "1\n").hand_in(line)
    owed = line.ask(lambda record: record.open_debts())
    assert owed and {debt.attempt for debt in owed} == {line.state(ROUND, section="S1", door="2").last_attempt}


@pytest.mark.slow
def test_after_libreoffice_has_saved_it(line, tmp_path):
    office = [need(shutil.which("soffice"), "LibreOffice"), f"-env:UserInstallation={(tmp_path / 'user').as_uri()}"]
    books = {
        "case": Book.of(line).all_well().write("显示报警", "×", note="晚了"),
        "round": Book.of(line, ROUND).write("准备工作", "√").write("车门 1", "√").write("车门 3", "×", "10\n"),
        "formula": Book.of(line).all_well().write("动车", '=IF(1,"√","×")'),
    }
    books["struck"] = Book.of(line).all_well()
    strike_part_of_a_text(books["struck"])
    for name, book in books.items():
        book.book.save(tmp_path / f"{name}.xlsx")
    command = [*office, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "saved"]
    subprocess.run([*command, *tmp_path.glob("*.xlsx")], check=True, capture_output=True, timeout=280)

    def hand_in(name):
        return books[name].hand_in(line, (tmp_path / "saved" / f"{name}.xlsx").read_bytes())

    with pytest.raises(InputError, match="holds a formula"):
        hand_in("formula")
    with pytest.raises(InputError, match="is struck out"):
        hand_in("struck")
    assert line.verdicts(hand_in("case").attempts[0]) == ALL_OK | {"alarm": "NOK"}
    assert books["case"].hand_in(line).attempts == []
    assert (len(hand_in("round").attempts), doors(line)) == (2, ["OK", None, "NOK"])
