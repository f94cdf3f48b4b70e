"""A line that is described briefly, in site.yaml or in a workbook, and the subjects that follow. See docs/line.md."""
