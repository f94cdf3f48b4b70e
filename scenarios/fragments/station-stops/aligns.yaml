# `after` names the check that saw the train stop off the mark.
fragment: aligns
args: [id, move_row, row, after, direction]
expect:
  - id: ${id}-moves
    row: $move_row
    discipline: signalling
    text: {en: The train moves towards the mark by itself, zh: 列车自行向停车点移动}
    all:
      - {point: vehicle.direction, is: $direction}
      - {point: signalling.driving_mode, is: FAM}
    after: $after
    within: $jog_time
  - id: $id
    row: $row
    text: {en: It stops on the mark, zh: 列车停准}
    all:
      - {point: signalling.stopped_at_platform, is: true}
      - {point: signalling.on_mark, is: true}
    after: $after
    within: $jog_time
