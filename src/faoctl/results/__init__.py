"""Every rule from a check to a checklist. Pure: nothing here reads a file, a database or a clock.

`entries` is what a record stores. From them, in this order: `checks`, `attempts`, `history` (a case's attempts),
`cases`, `obligations`, `items`, `checklists`, `signing`. The rules are set out in docs/results.md.
"""
