# Rows 1 and 2.
fragment: brake-keeps-both
defaults: {mode: FAM}
expect:
  - {use: brake-keeps-mode, with: {row: 1, mode: $mode}}
  - {use: brake-keeps-position, with: {row: 2}}
