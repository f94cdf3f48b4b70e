fragment: depot-area-given-back
args: [row]
steps:
  - action: {en: "With everybody accounted for, turn $spks off", zh: 清点人员无误后复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - id: shown-off
        row: $row
        text: {en: The ATS shows neither the switch on nor its area, zh: ATS 上的激活状态和防护范围均消失}
        all:
          - {point: signalling.local_spks_alarm, args: {alarm: spks_active}, is: false}
          - {point: signalling.local_spks_area_shown, is: false}
        within: $alarm_time
