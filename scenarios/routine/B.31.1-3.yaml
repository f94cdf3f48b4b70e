id: B.31.1-3
family: routine
title: {en: "Obstacle detection, each train door", zh: 车门防夹联动（逐个车门）}
source: {standard: DBJ33-FAO, table: B.31.1-3}
duration: 2 min
note:
  en: >-
    Use a test block, never a hand. The train stays at the platform for the whole round, so its doors are opened and
    closed from the ATS. Skip the doors away from the platform, and test them in a second round at a platform on their
    side. The site's doors need `car`.
  zh: 请用试块，不得用手。整轮测试期间列车停在站台，由 ATS 远程开关门。非站台侧的车门先跳过，换到该侧开门的站台再测一轮。车门资料中须填写车厢号。
routine:
  round: door
  summary: B.31.1-2
  columns:
    - {en: "Blocked: gives up, opens fully", zh: 遇障碍：关门不成后全开}
    - {en: "Blocked: open, yellow lamp", zh: 遇障碍：门开，黄灯常亮}
    - {en: "Blocked: ATS alarm", zh: 遇障碍：ATS 报警}
    - {en: "Blocked: platform door's lamp flashes", zh: 遇障碍：站台门灯闪}
    - {en: "Blocked: video and caption", zh: 遇障碍：视频及水印}
    - {en: "Blocked: ISCS alarm", zh: 遇障碍：ISCS 报警}
    - {en: "Closed: yellow lamp out", zh: 关门后：黄灯灭}
    - {en: "Closed: platform door's lamp stops", zh: 关门后：站台门灯不闪}
    - {en: "Closed: no ATS alarm", zh: 关门后：ATS 无报警}
    - {en: "Closed: no ISCS alarm", zh: 关门后：ISCS 无报警}
subjects: [train, platform, door]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Open the doors from the ATS, zh: 在 ATS 上远程开门}
    do: {command: signalling.open_doors}
    expect:
      - id: open
        text: {en: The train doors and the platform doors open, zh: 车门、站台门打开}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
        within: $door_time
  - action:
      en: Hold the test block in door $door, which must be on the platform side, and close the doors
      zh: 在 $door 号车门（须在站台侧）放入试块后关门
    do:
      - {command: vehicle.obstruct_door, args: &door {door: $door}}
      - {command: signalling.close_doors}
    expect:
      - {use: gives-up-closing, with: {row: 1, doors: vehicle}}
      - id: yellow-lamp
        row: 2
        text: {en: The door stays open under a steady yellow lamp, zh: 该门保持打开，上方黄灯常亮}
        all:
          - {point: vehicle.door_open, args: *door, is: true}
          - {point: vehicle.door_lamp, args: *door, is: yellow}
        within: $dwell_and_departure
        for: $watch_time
      - use: ats-train-alarm
        with:
          {id: ats-alarm, row: 3, alarm: door_obstructed, within: $dwell_and_departure,
           text: {en: The ATS reports the obstructed door, zh: ATS 报车门防夹}}
      - id: psd-lamp
        row: 4
        text: {en: The lamp of the facing platform door flashes, zh: 对应站台门的状态灯闪烁}
        point: psd.door_lamp
        args: *door
        becomes: flashing
        within: $dwell_and_departure
  - action: {en: Look at the central ISCS, zh: 查看中央 ISCS}
    expect:
      - {use: door-video-captioned, with: {row: 5}}
      - id: iscs-alarm
        row: 6
        text: {en: The ISCS reports door $door as obstructed, zh: ISCS 报 $door 号车门防夹}
        point: iscs.door_alarm
        args: {alarm: door_obstructed, door: $door}
        is: true
        within: $alarm_time
  - action: {en: Take the block out and let the door close, zh: 取出试块，让车门关闭}
    do: {command: vehicle.clear_doorway, args: *door}
    expect:
      - id: closes
        row: 7
        text: {en: The door closes and its yellow lamp goes out, zh: 车门关好，黄灯熄灭}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: vehicle.door_lamp, args: *door, is: "off"}
        within: $door_time
      - id: psd-lamp-off
        row: 8
        text: {en: The platform door's lamp stops flashing, zh: 站台门状态灯不再闪烁}
        point: psd.door_lamp
        args: *door
        becomes: "off"
        within: $door_time
      - use: ats-train-alarm
        with:
          {id: ats-clear, row: 9, alarm: door_obstructed, shown: false, within: $door_time,
           text: {en: The alarm leaves the ATS, zh: ATS 防夹报警消除}}
      - id: iscs-clear
        row: 10
        text: {en: The alarm leaves the ISCS, zh: ISCS 防夹报警消除}
        point: iscs.train_alarm
        args: {alarm: door_obstructed}
        is: false
        after: closes
        within: $alarm_time
        for: 5 s
