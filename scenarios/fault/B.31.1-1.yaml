id: B.31.1-1
family: fault
title: {en: Obstacle in a train door, zh: 车门防夹联动}
source: {standard: DBJ33-FAO, table: B.31.1-1}
duration: 6 min
note:
  en: Use a test block, never a hand. The site's doors need `car`.
  zh: 请用试块，不得用手。现场的车门须注明所在车厢。
subjects: [train, platform, door]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: train-dwelling
  - action: {en: Hold the test block in door $door while the doors close, zh: 在 $door 号车门放入试块，等待关门}
    do: {command: vehicle.obstruct_door, args: {door: $door}}
    expect:
      - {use: gives-up-closing, with: {row: 1, doors: vehicle}}
      - id: yellow-lamp
        row: 2
        text: {en: The door stays open under a steady yellow lamp, zh: 门保持打开，黄灯常亮}
        all:
          - {point: vehicle.door_open, args: {door: $door}, is: true}
          - {point: vehicle.door_lamp, args: {door: $door}, is: yellow}
        within: $dwell_and_departure
        for: $watch_time
      - id: ats-alarm
        row: 3
        text: {en: The ATS reports the obstructed door, zh: ATS 报车门防夹}
        point: signalling.train_alarm
        args: {alarm: door_obstructed}
        becomes: true
        within: $dwell_and_departure
      - id: psd-lamp
        row: 4
        text: {en: The lamp of the facing platform door flashes, zh: 对面站台门的状态灯闪烁}
        point: psd.door_lamp
        args: {door: $door}
        becomes: flashing
        within: $dwell_and_departure
  - action: {en: Look at the central ISCS, zh: 查看中央 ISCS}
    expect:
      - {use: door-video, first_row: 5}
  - action: {en: Take the block out, zh: 取出试块}
    do: {command: vehicle.clear_doorway, args: {door: $door}}
    expect:
      - id: closes
        row: 7
        text: {en: The door closes and its lamp goes out, zh: 门关好，黄灯灭}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: vehicle.door_lamp, args: {door: $door}, is: "off"}
        within: $door_time
      - id: ats-clear
        row: 8
        text: {en: The alarm leaves the ATS, zh: ATS 报警消除}
        point: signalling.train_alarm
        args: {alarm: door_obstructed}
        becomes: false
        within: $door_time
      - id: psd-lamp-off
        row: 9
        text: {en: The platform door's lamp stops flashing, zh: 站台门状态灯不再闪烁}
        point: psd.door_lamp
        args: {door: $door}
        becomes: "off"
        within: $door_time
      - id: iscs-clear
        row: 10
        text: {en: The ISCS has no alarm for the door, zh: ISCS 无防夹报警}
        point: iscs.train_alarm
        args: {alarm: door_obstructed}
        is: false
        after: closes
        within: $alarm_time
        for: 5 s
