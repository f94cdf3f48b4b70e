# The lamp and the marked area follow the switch. `desk` is the point of the ATS to look at.
fragment: spks-indicated
args: [lamp_row, area_row]
defaults: {desk: signalling.spks_area_shown}
expect:
  - id: lamp-on
    row: $lamp_row
    text: {en: The lamp of $spks comes on, zh: $spks 指示灯亮起}
    point: signalling.spks_lamp
    becomes: true
    within: $response_time
  - id: area-shown
    row: $area_row
    text: {en: The ATS marks the protected area, zh: ATS 标出防护范围}
    point: $desk
    becomes: true
    within: $alarm_time
