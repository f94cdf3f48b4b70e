id: D.28.1
family: fault
title: {en: Paired isolation fails, zh: 对应门未能隔离}
source: {standard: DBJ33-FAO, table: D.28.1}
duration: 10 min
note:
  en: The train door will open facing a shut platform door. Keep people away from it.
  zh: 该车门会对着关闭的站台门打开，请勿让人靠近。
subjects: [train, platform, door]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: "Block the request to the train, and isolate platform door $door", zh: 屏蔽发往车辆的请求，再隔离 $door 号站台门}
    do:
      - {command: signalling.inject_train_fault, args: {fault: isolation_request_lost}}
      - {command: psd.set_lcb, args: {door: $door, position: isolated}}
    expect:
      - {use: platform-alarm-on-ats, with: {row: 1, alarm: isolation_failed, within: $run_time}}
      - {id: pop-up, row: 1, discipline: signalling, text: {en: On both it pops up, zh: 两处的报警都以弹窗出现}}
      - {use: whole-stop, with: {open_row: 2, close_row: 2, leave_row: 1}}
