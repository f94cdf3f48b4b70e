# As `staff-get-on`, for a train between stations, in the area of `spks`.
fragment: staff-walk-to-train
args: [row]
steps:
  - action: {en: Turn $spks on before staff go on the track, zh: 人员下轨行区前激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: track-protected}
  - {use: staff-get-on, with: {row: $row}}
  - action: {en: "With everybody aboard, turn $spks off", zh: 人员全部上车后复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - id: given-back
        text: {en: The ATS no longer marks the area, zh: ATS 不再标出防护范围}
        point: signalling.spks_area_shown
        becomes: false
        within: $alarm_time
