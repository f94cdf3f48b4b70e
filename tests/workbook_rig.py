"""A workbook in a tester's hands. Cells are found as a person finds them: by what stands beside and above them."""

import io
from datetime import timedelta

from openpyxl import load_workbook
from sheet_rig import ROUND

from faoctl.results.entries import Medium
from faoctl.running.attempts import Order
from faoctl.sheets.issuing import issue, now, prepare
from faoctl.sheets.workbook_reading import hand_in_workbook
from faoctl.sheets.workbook_writing import workbook_of

LAST_NIGHT = (now() - timedelta(days=1)).replace(hour=1, minute=30, second=0, microsecond=0)
STEPS = ("准备工作", "旁路回路", "动车", "列车停车", "隔离车门", "恢复：解除", "恢复：断开")


class Book:
    def __init__(self, content):
        self.book = load_workbook(io.BytesIO(content))
        self.page = self.book.active

    @classmethod
    def of(cls, line, scenario="creep", **order):
        subjects = {"train": "0101"} | ({"section": "S1"} if scenario == ROUND else {})
        sheet = line.ask(prepare, Order(scenario, subjects, **order), Medium.WORKBOOK, as_round=scenario == ROUND)
        line.ask(issue, sheet, check_out=False)
        return cls(workbook_of(sheet, "zh")).signed()

    def find(self, text):
        cells = [cell for row in self.page.iter_rows(min_row=3) for cell in row if isinstance(cell.value, str)]
        own = (
            cell for cell in cells if cell.value.removeprefix("单独作答：").removeprefix("【关键】").startswith(text)
        )
        return next((cell for cell in cells if cell.value == text), None) or next(own)

    def cell(self, row, column=None):
        """Without a column, the first place to write in."""
        cells = self.page[self.find(row).row]
        return cells[self.find(column).column - 1] if column else next(c for c in cells if not c.protection.locked)

    def write(self, row, text, column=None, note=None):
        self.cell(row, column).value = text
        if note:
            self.cell(row, "说明").value = note
        return self

    def signed(self):
        self.write("测试人员", "测试员乙").write("作业令", "WP-7")
        return self.write("测试日期", f"{LAST_NIGHT:%Y/%m/%d}").write("开始时间", "1：30")

    def all_well(self, but=()):
        """Of the scenario `creep`."""
        for step in STEPS:
            self.write(step, None if step in but else "√")
        return self.write("门缝", "8", "实测值")

    @property
    def content(self):
        stream = io.BytesIO()
        self.book.save(stream)
        return stream.getvalue()

    def hand_in(self, line, content=None, name="夜班.xlsx"):
        return line.ask(hand_in_workbook, content or self.content, name, by="typist-1")[1]
