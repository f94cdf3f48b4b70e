# Rows 1 and 2.
fragment: brake-lifts-and-runs
expect:
  - {use: brake-lifts, with: {row: 1}}
  - {use: moves-off, with: {id: runs-on, row: 2}}
