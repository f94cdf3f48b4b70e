fragment: spks-cleared
args: [lamp_row, area_row]
defaults: {desk: signalling.spks_area_shown}
expect:
  - id: lamp-off
    row: $lamp_row
    text: {en: The lamp of $spks goes out, zh: $spks 指示灯灭}
    point: signalling.spks_lamp
    becomes: false
    within: $response_time
  - id: area-gone
    row: $area_row
    text: {en: The ATS no longer marks the area, zh: ATS 不再标出防护范围}
    point: $desk
    becomes: false
    within: $alarm_time
