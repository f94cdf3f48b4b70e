"""The one place that reads csv, tsv, txt and xlsx tables as Chinese Windows and Excel save them, and writes them."""

from faoctl.tables.headers import Record, Table, read_table, read_tables
from faoctl.tables.looks import Look
from faoctl.tables.numbers import parse_number
from faoctl.tables.rows import MAX_BYTES, MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Edits, Row, Sheet
from faoctl.tables.sheets import read_sheets, sheets_in
from faoctl.tables.timestamps import Timestamp, parse_timestamp
from faoctl.tables.writing import write_csv, write_workbook

__all__ = [
    "MAX_BYTES",
    "MAX_CELLS",
    "MAX_COLUMNS",
    "MAX_ROWS",
    "Edits",
    "Look",
    "Record",
    "Row",
    "Sheet",
    "Table",
    "Timestamp",
    "parse_number",
    "parse_timestamp",
    "read_sheets",
    "read_table",
    "read_tables",
    "sheets_in",
    "write_csv",
    "write_workbook",
]
