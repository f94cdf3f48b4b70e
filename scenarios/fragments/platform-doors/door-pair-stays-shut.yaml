# A stop at `platform` with the doors numbered `door` out of service. It ends with the check `closed`.
fragment: door-pair-stays-shut
args: [stop_row, train_row, psd_row, close_row]
expect:
  - {use: stops-at-platform, with: {row: $stop_row}}
  - id: open
    row: $train_row
    discipline: signalling
    text: {en: All train doors but one open, zh: 除一扇外，车门全部开启}
    all:
      - {point: vehicle.doors_open, is: true}
      - {point: vehicle.doors_out_of_use, is: 1}
    after: stops
    within: $door_time
  - id: psd-open
    row: $psd_row
    text: {en: All platform doors but one open, zh: 除一道外，站台门全部开启}
    all:
      - {point: psd.doors_open, is: true}
      - {point: psd.doors_out_of_use, is: 1}
    after: stops
    within: $door_time
  - {use: doors-close, with: {id: closed, row: $close_row, after: open}}
  - id: train-door-shut
    row: $train_row
    discipline: signalling
    text: {en: Train door $door never opens, zh: $door 号车门始终不开}
    point: vehicle.door_open
    args: {door: $door}
    is: false
    until: closed
  - id: psd-shut
    row: $psd_row
    text: {en: The platform door that faces it never opens, zh: 正对该车门的站台门始终不开}
    point: psd.door_open
    args: {door: $door}
    is: false
    until: closed
