"""Sheets: a case or a round as a whole form, which is filled in away from the server. See docs/sheets.md.

`issuing.prepare` makes a `Sheet`, and `issuing.issue` records it. A phone, a workbook or a typist gives a `Filled`, and
`handing_in.hand_in` is the one way from there into the record.
"""
