# The train runs to the platform and stays there with its doors open. Its checks are `arrives`, `open` and `held`.
fragment: held-on-arrival
args: [row]
defaults: {mode: FAM, within: $run_time}
expect:
  - id: arrives
    row: $row
    text: {en: The train runs on in $mode and stops on the mark, zh: 列车以 $mode 进站停准}
    all:
      - {point: signalling.stopped_at_platform, is: true}
      - {point: signalling.on_mark, is: true}
      - {point: signalling.driving_mode, is: $mode}
    within: $within
  - {use: doors-open, with: {id: open, row: $row, after: arrives}}
  - id: held
    row: $row
    discipline: signalling
    text: {en: "It is held beyond the dwell, both sets of doors open", zh: 超过停站时间仍扣停，车门、站台门不关}
    all:
      - {point: vehicle.doors_open, is: true}
      - {point: psd.doors_open, is: true}
      - {point: signalling.stopped_at_platform, is: true}
    after: open
    for: $longest_dwell
