# `doors` is the adapter of the obstructed door: `vehicle` or `psd`.
fragment: gives-up-closing
args: [row, doors]
expect:
  - id: gives-up
    row: $row
    text: {en: "After $closing_attempts attempts door $door opens fully, and stays so", zh: $door 号门关门 $closing_attempts 次不成后全开并保持}
    all:
      - {point: "${doors}.closing_attempts", args: {door: $door}, is: $closing_attempts}
      - {point: "${doors}.door_fully_open", args: {door: $door}, is: true}
    within: $dwell_and_departure
    for: $watch_time
