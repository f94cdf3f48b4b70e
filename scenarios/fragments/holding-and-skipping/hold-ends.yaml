fragment: hold-ends
defaults: {close_row: 5, leave_row: 6}
expect:
  - id: closes
    row: $close_row
    discipline: signalling
    text: {en: The doors close, zh: 车门关好}
    point: vehicle.doors_closed
    becomes: true
    within: $longest_dwell
  - {use: departs, with: {id: leaves, row: $leave_row, after: closes}}
