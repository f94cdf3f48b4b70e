# After the check `linked`. `part` is `public` or `equipment`.
fragment: fire-warning-alternates
args: [row, part]
expect:
  - id: sounders
    row: $row
    text: {en: "The sounders and beacons run, without the announcement", zh: 声光报警动作，此时不广播}
    all:
      - {point: iscs.fire_sounders_on, args: {part: $part}, is: true}
      - {point: iscs.fire_announcement, args: {part: $part}, is: false}
    after: linked
    within: $sounder_turn_time
  - id: announcement
    row: $row
    discipline: telecom
    text: {en: The fire announcement takes their place, zh: 随后换为消防广播}
    all:
      - {point: iscs.fire_announcement, args: {part: $part}, is: true}
      - {point: iscs.fire_sounders_on, args: {part: $part}, is: false}
    after: sounders
    within: $sounder_turn_time
  - id: sounders-again
    row: $row
    text: {en: Then it is the sounders' turn again, zh: 之后再换回声光报警}
    all:
      - {point: iscs.fire_sounders_on, args: {part: $part}, is: true}
      - {point: iscs.fire_announcement, args: {part: $part}, is: false}
    after: announcement
    within: $sounder_turn_time
