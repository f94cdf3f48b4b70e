# A train makes an ordinary stop at `platform`.
fragment: not-cleared
args: [id, row]
defaults: {by: train}
expect:
  - id: $id-open
    row: $row
    text: {en: The train stops and opens its doors, zh: 该车停站开门}
    all:
      - {point: signalling.stopped_at_platform, of: $by, is: true}
      - {point: vehicle.doors_open, of: $by, is: true}
    within: $run_time
  - id: $id-closed
    row: $row
    discipline: signalling
    text: {en: "It closes them after the dwell, with nothing confirmed", zh: 无需确认，停站到时即关门}
    point: vehicle.doors_closed
    of: $by
    is: true
    after: $id-open
    within: $longest_dwell
  - id: $id-not-cleared
    row: $row
    text: {en: It is neither marked nor announced for clearing, zh: 该车无清客标志和清客广播}
    all:
      - {point: signalling.train_clearing, of: $by, is: none}
      - {point: pa_pis.train_announcement, of: $by, args: {message: clearing}, is: false}
    after: $id-open
    until: $id-closed
