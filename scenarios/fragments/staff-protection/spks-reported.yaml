# `alarm` is `spks_active` or `spks_reset`.
fragment: spks-reported
args: [id, row, alarm]
expect:
  - id: $id
    row: $row
    text: {en: The central and the station's ATS report the change of $spks, zh: 中央、车站 ATS 均报出 $spks 的变位}
    all:
      - {point: signalling.spks_alarm, args: {alarm: $alarm}, is: true}
      - {point: signalling.local_spks_alarm, args: {alarm: $alarm}, is: true}
    within: $alarm_time
