fragment: doors-cycle-on-ats
args: [row, after]
expect:
  - {use: doors-open, with: {id: open, row: $row, after: $after}}
  - id: shown-open
    row: $row
    text: {en: The ATS shows both sets of doors open, zh: ATS 显示车门、站台门打开}
    all:
      - {point: signalling.door_status, is: open}
      - {point: signalling.psd_status, is: open}
    after: $after
    within: $door_time
  - {use: doors-close, with: {id: closed, row: $row, after: open}}
  - id: shown-closed
    row: $row
    text: {en: The ATS shows both sets of doors closed, zh: ATS 显示车门、站台门关闭}
    all:
      - {point: signalling.door_status, is: closed}
      - {point: signalling.psd_status, is: closed}
    after: closed
    within: $alarm_time
