fragment: both-ends-protected
args: [row]
steps:
  - action: {en: "The stations at both ends turn on $spks and $rear_spks, as the dispatcher asks", zh: 两端车站按行调要求激活 $spks、$rear_spks}
    do:
      - {command: signalling.activate_spks}
      - {command: signalling.activate_spks, of: rear_spks}
    expect:
      - id: protected
        row: $row
        text: {en: The ATS marks both areas, zh: ATS 标出两处防护范围}
        all:
          - {point: signalling.spks_area_shown, becomes: true}
          - {point: signalling.spks_area_shown, of: rear_spks, becomes: true}
        within: $alarm_time
        critical: true
