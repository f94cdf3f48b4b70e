fragment: handheld-roams
args: [lost_row, row]
expect:
  - {id: handheld-off, row: $lost_row, text: {en: The handheld loses the private network, zh: 手持台脱离专网},
     point: radio.handheld_network, is_not: private, within: $switch_over_time, for: $watch_time}
  - {id: roams, row: $row, text: {en: It moves to the public network by itself, zh: 手持台自行转入公网},
     point: radio.handheld_network, becomes: public, within: $switch_over_time}
