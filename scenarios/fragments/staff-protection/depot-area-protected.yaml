# The depot's dispatcher turns `spks` on: the ATS shows it, the lamp is lit, and a card opens the access door.
fragment: depot-area-protected
args: [ats_row, entrance_row]
steps:
  - action: {en: The depot's dispatcher turns $spks on, zh: 场调激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - use: spks-indicated
        with: {lamp_row: $entrance_row, area_row: $ats_row, desk: signalling.local_spks_area_shown}
      - id: shown-on
        row: $ats_row
        text: {en: The ATS shows the switch on, zh: ATS 显示该开关已激活}
        point: signalling.local_spks_alarm
        args: {alarm: spks_active}
        becomes: true
        within: $alarm_time
      - {use: track-protected, with: {desk: signalling.local_spks_area_shown}}
  - {use: card-accepted, with: {id: unlocks, row: $entrance_row}}
