# `after` names the check that saw the doors open.
fragment: doors-close
args: [id, row, after]
defaults: {at: platform}
expect:
  - id: $id
    row: $row
    discipline: signalling
    text: {en: Both sets of doors close when the dwell is over, zh: 停站到时，车门、站台门自行关好}
    all:
      - {point: vehicle.doors_closed, is: true}
      - {point: psd.doors_closed, of: $at, is: true}
    after: $after
    not_before: $shortest_dwell
    within: $longest_dwell
