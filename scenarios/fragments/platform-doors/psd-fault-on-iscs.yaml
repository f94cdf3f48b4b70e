fragment: psd-fault-on-iscs
args: [row]
defaults: {within: $alarm_time}
expect:
  - id: iscs-alarm
    row: $row
    text: {en: Both ISCS desks report a platform door fault, zh: 中央、车站 ISCS 均报站台门故障}
    all:
      - {point: iscs.platform_alarm, args: {alarm: psd_fault}, is: true}
      - {point: iscs.local_platform_alarm, args: {alarm: psd_fault}, is: true}
    within: $within
  - id: iscs-page
    row: $row
    text: {en: The station's ISCS switches to its platform door page, zh: 车站 ISCS 自动切到站台门画面}
    point: iscs.station_page
    args: {page: psd}
    becomes: true
    within: $within
