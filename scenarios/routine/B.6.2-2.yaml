id: B.6.2-2
family: routine
title: {en: "Turn-back of each train, clearing confirmed", zh: 自动折返：清客确认（逐列车）}
source: {standard: DBJ33-FAO, table: B.6.2-2}
note:
  en: B.6.2-1, B.6.2-2 and B.6.2-3 are the three parts of one turn-back beyond the platform.
  zh: B.6.2-1、B.6.2-2、B.6.2-3 依次是一次站后折返的三个阶段。
duration: 2 min
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {kind: section, from: platform.section}
routine:
  columns:
    - {en: Doors close; the train leaves, zh: 自动关门、发车}
    - {en: Platform PIS stops the notice, zh: 站台 PIS 清客信息消失}
setup:
  - {command: signalling.place_dwelling}
  - {command: signalling.reserve_section}
  - {command: signalling.plan_rear_turnback}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.doors_open, is: true, within: $door_time, for: $longest_dwell}
  - {point: pa_pis.platform_display, args: {message: clearing}, is: true, within: $announcement_time}
steps:
  - action:
      en: When the dwell is over, press the clearing button on $platform
      zh: 停站时间过后，按下 $platform 的清客确认按钮
    do: {command: signalling.press_clearing_button}
    expect:
      - {use: doors-close-now, with: {id: closed, row: 1}}
      - {use: departs, with: {id: leaves, row: 1, after: closed}}
      - id: platform-display-ends
        row: 2
        text: {en: The platform displays stop the clearing notice, zh: 站台屏幕不再提示清客}
        point: pa_pis.platform_display
        args: {message: clearing}
        becomes: false
        within: $announcement_time
