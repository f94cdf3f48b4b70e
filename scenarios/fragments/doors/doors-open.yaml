fragment: doors-open
args: [id, row, after]
defaults: {at: platform}
expect:
  - id: $id
    row: $row
    discipline: signalling
    text: {en: Train and platform doors open by themselves, zh: 车门、站台门自动开启}
    all:
      - {point: vehicle.doors_open, is: true}
      - {point: psd.doors_open, of: $at, is: true}
    after: $after
    within: $door_time
