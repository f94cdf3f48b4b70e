# The train stops, works its doors and leaves. Its checks are `stops`, `no-brake`, `open`, `closed` and `leaves`.
fragment: whole-stop
defaults: {at: platform, open_row: 2, close_row: 3, leave_row: 4}
expect:
  - {use: stops-at-platform, with: {row: 1, at: $at}}
  - {use: doors-open, with: {id: open, row: $open_row, after: stops, at: $at}}
  - {use: doors-close, with: {id: closed, row: $close_row, after: open, at: $at}}
  - {use: departs, with: {id: leaves, row: $leave_row, after: closed}}
