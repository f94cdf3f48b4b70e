fragment: doors-stay-open
args: [id, row, after]
defaults: {at: platform}
expect:
  - id: $id
    row: $row
    discipline: signalling
    text: {en: Both sets of doors stay open beyond the dwell, zh: 超过停站时间，车门、站台门仍开着}
    all:
      - {point: vehicle.doors_open, is: true}
      - {point: psd.doors_open, of: $at, is: true}
    after: $after
    for: $longest_dwell
