import csv
import io

import pytest
from hypothesis import given
from hypothesis import strategies as st

from faoctl.errors import InputError
from faoctl.tables import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, read_sheets, read_table

COLUMNS = {"id": ["车号", "train no"], "speed": ["速度"]}
WANTED = [{"id": "0101", "speed": "3"}, {"id": "0102", "speed": ""}]


def saved(tmp_path, content):
    path = tmp_path / "table.csv"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def records(tmp_path, content):
    return [dict(row) for row in read_table(saved(tmp_path, content), COLUMNS, ["id"]).rows]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "gb18030", "utf-16"])
@pytest.mark.parametrize("separator", ",;\t|，")
def test_any_encoding_and_separator(tmp_path, encoding, separator):
    text = "车号,速度\r\n0101,3\r\n0102,\r\n".replace(",", separator)
    assert records(tmp_path, text.encode(encoding)) == WANTED


@pytest.mark.parametrize(
    "text",
    [
        "sep=:\nid:speed\n0101:3\n0102\n",
        "Trains, line 5, a, b\nMade by: tester-1, today\n\nid;speed\n0101;3\n;\n0102;\n",
        "车号\n车号,速度\n0101,3\n0102\n",
        ' ＩＤ* , Speed (km/h) ,,\n "0101" , 3 ,,\n="0102",,,\n',
        "Train_No,速度/km/h\n0101,3\nTrain_No,速度/km/h\n0102,\n",
        ",id,speed\n,0101,3\n,0102,\n",
    ],
)
def test_layouts_give_the_same_rows(tmp_path, text):
    assert records(tmp_path, text) == WANTED


def test_unknown_columns_units_and_lines_are_kept(tmp_path):
    text = 'Title\nid,速度（m/s）,Host Name,id (old)\n1,2,"a,\n""b""",x\n\n2,3,5" pipe\n'
    table = read_table(saved(tmp_path, text), COLUMNS)
    assert table.columns == ("id", "speed", "Host Name", "id (old)")
    assert table.units["speed"] == "m/s"
    assert [(row.where.line, row["Host Name"]) for row in table.rows] == [(3, 'a,\n"b"'), (6, '5" pipe')]


@pytest.mark.parametrize(
    ("content", "line", "cause"),
    [
        ("id,speed,车号\n1,2,3\n", 1, "repeated"),
        ("id,Host,host\n1,2,3\n", 1, "repeated"),
        ("id,speed\n1,2\n2,3,5\n", 3, "3 cells"),
        ('id,speed\n1,"2\n2,3\n', 2, "never closed"),
        ("title\nname,speed\na,1\n", 2, "no column headed id / 车号"),
        ("\n,,\n", 1, "empty"),
        ("id\n1\x02\n", 2, "binary"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", 0, "save it as .xlsx"),
        (b"%PDF-1.7", 0, "PDF"),
        (b"PK\x03\x04 cut short", 0, "damaged"),
    ],
)
def test_refusals_name_line_and_cause(tmp_path, content, line, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        records(tmp_path, content)
    assert refusal.value.problems[0].where.line == line


@pytest.mark.parametrize(
    ("piece", "times"), [("1\n", MAX_ROWS + 1), ("x,", MAX_COLUMNS + 1), ("," * 999 + "\n", MAX_CELLS // 1000 + 1)]
)
def test_limits(tmp_path, piece, times):
    with pytest.raises(InputError, match="limit"):
        records(tmp_path, "id,speed\n" + piece * times)


CELL = st.text('ab0 ,;\t|，"\n速', min_size=1, max_size=6).map(str.strip).filter(bool)


@given(st.lists(st.tuples(CELL, CELL), min_size=1, max_size=5), st.sampled_from(",;\t|"), st.sampled_from([0, 1]))
def test_what_a_csv_writer_saves_is_read_back(tmp_path, rows, separator, quoting):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, quoting=quoting).writerows([("id", "speed"), *rows])
    assert [(row["id"], row["speed"]) for row in records(tmp_path, text.getvalue())] == rows


@given(st.binary(max_size=60) | st.text('id,;"\n=sep\t', max_size=40).map(str.encode))
def test_any_bytes_give_rows_or_a_refusal_with_a_place(tmp_path, content):
    try:
        (sheet,) = read_sheets(saved(tmp_path, content))
    except InputError as error:
        assert error.problems[0].where.file
    else:
        assert all(row.cells[-1] and row.where.line for row in sheet.rows)
