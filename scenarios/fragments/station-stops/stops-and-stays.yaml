# The train stops on the mark, opens its doors and keeps them open. Its last check is `ID-stays`.
fragment: stops-and-stays
args: [id, row]
defaults: {at: platform, by: train}
expect:
  - id: $id-stops
    row: $row
    text: {en: The train stops on the mark, zh: 列车进站停准}
    all:
      - {point: signalling.stopped_at_platform, of: [$by, $at], is: true}
      - {point: signalling.on_mark, of: $by, is: true}
    within: $run_time
  - id: $id-open
    row: $row
    discipline: signalling
    text: {en: Both sets of doors open, zh: 车门、站台门开启}
    all:
      - {point: vehicle.doors_open, of: $by, is: true}
      - {point: psd.doors_open, of: $at, is: true}
    after: $id-stops
    within: $door_time
  - id: $id-stays
    row: $row
    discipline: signalling
    text: {en: They stay open beyond the dwell, zh: 超过停站时间仍不关门}
    all:
      - {point: vehicle.doors_open, of: $by, is: true}
      - {point: psd.doors_open, of: $at, is: true}
    after: $id-open
    for: $longest_dwell
