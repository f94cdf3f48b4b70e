import zipfile
from datetime import datetime, time, timedelta

import openpyxl
import pytest
from support import ROOT

from faoctl.errors import InputError
from faoctl.tables import read_sheets, read_table, read_tables
from faoctl.tables.office import MAX_UNPACKED_BYTES

SHEET = '<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">{}</worksheet>'
ONE = '<sheetData><row r="1"><c r="A1"><v>1</v></c></row></sheetData>'


def saved(tmp_path, book):
    book.save(tmp_path / "book.xlsx")
    return tmp_path / "book.xlsx"


def with_sheet(tmp_path, xml):
    path = tmp_path / "made.xlsx"
    with (
        zipfile.ZipFile(saved(tmp_path, openpyxl.Workbook())) as old,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, xml if name.endswith("sheet1.xml") else old.read(name))
    return path


def test_cells_read_as_shown_without_losing_digits(tmp_path):
    cases = [
        (101, "0000", "0101"),
        (3.0, "General", "3"),
        (0.1 + 0.2, "General", "0.3"),
        (1.1, "0.00", "1.10"),
        (3.04, "0.0", "3.04"),
        (-1234.5, "#,##0.00_);(#,##0.00)", "-1234.50"),
        (7, '"T"00', "T07"),
        (102, "00-00", "01-02"),
        (5, '0 "ms"', "5 ms"),
        (0.955, "0%", "95.5%"),
        (0.00001, "0.00E+00", "0.00001"),
        (True, "General", "TRUE"),
        (46024, 'yyyy"年"m"月"d"日"', "2026-01-02"),
        (datetime.fromisoformat("2026-01-02 03:04:05.678"), "mm:ss.0", "2026-01-02 03:04:05.678"),
        (time(3, 4, 5), "h:mm AM/PM", "03:04:05"),
        (timedelta(hours=25), "[h]:mm:ss", "25:00:00"),
    ]
    book = openpyxl.Workbook()
    for row, (value, code, _) in enumerate(cases, 1):
        book.active.cell(row, 1, value).number_format = code
    assert [row.cells[0] for row in read_sheets(saved(tmp_path, book))[0].rows] == [shown for *_, shown in cases]


def test_a_workbook_saved_by_libreoffice():
    table = read_table(ROOT / "tests/importers/documents/cab.xlsx", {"id": ["车号"]}, ["id"])
    wanted = {"id": "0101", "Cars": "6", "Delivered": "2026-01-02 03:04:05", "Load": "95%", "Label": "T101"}
    assert [dict(row) for row in table.rows] == [wanted]
    assert str(table.rows[0].where).endswith("cab.xlsx[Trains]:2")


def test_merged_cells_reach_down_but_not_across(tmp_path):
    book = openpyxl.Workbook()
    for row in (["id"], ["id", "door"], ["T1", 1], [None, 2]):
        book.active.append(row)
    book.active.merge_cells("A1:B1")
    book.active.merge_cells("A3:A4")
    path = saved(tmp_path, book)
    assert [tuple(row.values()) for row in read_table(path, {"id": []}).rows] == [("T1", "1"), ("T1", "2")]
    assert read_sheets(path)[0].rows[-1].continued == {0}


def test_several_sheets_are_never_chosen_between_in_silence(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Cover"])
    for name in ("Up", "Down", "Old"):
        sheet = book.create_sheet(name)
        sheet.append(["id"])
        sheet.append([name])
    book["Old"].sheet_state = "hidden"
    path = saved(tmp_path, book)
    with pytest.raises(InputError, match=r"several sheets .*\(Up, Down\)"):
        read_table(path, {}, ["id"])
    assert read_table(path, {}, ["id"], sheet="down").rows[0]["id"] == "Down"
    assert [table.sheet for table in read_tables(path, {}, ["id"])] == ["Up", "Down"]


def test_a_formula_that_was_never_calculated(tmp_path):
    book = openpyxl.Workbook()
    book.active["B2"] = "=1+1"
    with pytest.raises(InputError, match=r"\[Sheet\]:2: the formula in B2"):
        read_sheets(saved(tmp_path, book))


def test_formatting_to_the_end_of_the_sheet_costs_nothing(tmp_path):
    far = '<row r="1048576"><c r="XFD1048576" s="0"/></row></sheetData>'
    path = with_sheet(tmp_path, SHEET.format('<dimension ref="A1:XFD1048576"/>' + ONE.replace("</sheetData>", far)))
    assert [row.cells for row in read_sheets(path)[0].rows] == [("1",)]


BAD_SHEETS = {
    "far column": (lambda: SHEET.format(ONE.replace("A1", "XFD1")), "1,024 columns"),
    "huge merge": (lambda: SHEET.format(ONE + '<mergeCell ref="A1:XFD1048576"/>'), "merged rows"),
    "bomb": (lambda: bytes(MAX_UNPACKED_BYTES + 1), "unpacked"),
    "many rows": (lambda: SHEET.format("<row/>" * 1_200_000), "rows"),
    "junk": (lambda: SHEET.format(f"<x>{' ' * 5_000_000}</x>"), "damaged"),
    "entities": (lambda: '<!DOCTYPE x [<!ENTITY a "b">]>' + SHEET.format(ONE), "damaged"),
    "cut short": (lambda: SHEET.format(ONE)[:-9], "damaged"),
    "not a number": (lambda: SHEET.format(ONE.replace(">1<", ">x<")), "damaged"),
    "unknown string": (lambda: SHEET.format(ONE.replace("<c ", '<c t="s" ')), "damaged"),
}


@pytest.mark.parametrize("name", BAD_SHEETS)
def test_bad_sheets_are_refused(tmp_path, name):
    xml, cause = BAD_SHEETS[name]
    with pytest.raises(InputError, match=cause):
        read_sheets(with_sheet(tmp_path, xml()))
