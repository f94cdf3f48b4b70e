id: B.14.1-1
family: fault
title: {en: An isolated platform door keeps its train door shut, zh: 车门/站台门对位隔离（站台门故障）}
source: {standard: DBJ33-FAO, table: B.14.1-1}
duration: 10 min
note:
  en: The door's number stands for a platform door and the train door that faces it. Bind both by that number.
  zh: 门号同时指一道站台门和正对它的车门，绑定测点时请按此对应。
subjects:
  - train
  - platform
  - door
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_before_platform, of: origin}
  - {command: signalling.reserve_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: sound-doors-at-origin
  - action:
      en: Isolate the platform door of $platform that faces train door $door
      zh: 隔离 $platform 正对 $door 号车门的站台门
    do: {command: psd.set_lcb, args: {door: $door, position: isolated}}
    expect:
      - id: psd-lamp
        row: 8
        text: {en: Its status lamp comes on, zh: 该门状态灯亮起}
        point: psd.door_lamp
        args: {door: $door}
        becomes: steady
        within: $response_time
      - {use: door-pair-on-iscs, with: {row: 9, train_door: paired, psd: isolated}}
      - {use: runs-on-in-fam, with: {row: 10}}
      - {use: door-marked-out-of-service, with: {lamp_row: 11, display_row: 12}}
  - action: {en: The train calls at $platform, zh: 列车在 $platform 停站}
    expect:
      - {use: door-pair-stays-shut, with: {stop_row: 13, train_row: 14, psd_row: 15, close_row: 16}}
      - {use: departs, with: {id: leaves, row: 17, after: closed}}
  - action: {en: The train leaves the platform behind, zh: 列车驶出站台}
    expect:
      - id: lamp-off
        row: 18
        text: {en: The red lamp goes out, zh: 红灯熄灭}
        point: vehicle.door_lamp
        args: {door: $door}
        becomes: "off"
        within: $departure_time
      - id: display-off
        row: 19
        text: {en: The notice leaves the display, zh: 屏幕不再提示停用}
        point: pa_pis.door_display
        args: {message: door_out_of_service, door: $door}
        becomes: false
        within: $departure_time
      - id: iscs-train-door
        row: 20
        text: {en: Both ISCS desks show the train door normal, zh: 中央、车站 ISCS 上该车门恢复正常}
        all:
          - {point: iscs.train_door_state, args: {door: $door}, is: normal}
          - {point: iscs.local_train_door_state, args: {door: $door}, is: normal}
        within: $departure_time
  - action: {en: Put the platform door back into service, zh: 恢复该站台门}
    do: {command: psd.reset_lcb, args: {door: $door}}
    expect:
      - id: psd-lamp-off
        row: 21
        text: {en: Its status lamp goes out, zh: 该门状态灯熄灭}
        point: psd.door_lamp
        args: {door: $door}
        becomes: "off"
        within: $response_time
      - id: iscs-psd
        row: 22
        text: {en: Both ISCS desks show the platform door normal, zh: 中央、车站 ISCS 上该站台门恢复正常}
        all:
          - {point: iscs.psd_state, args: {door: $door}, is: normal}
          - {point: iscs.local_psd_state, args: {door: $door}, is: normal}
        within: $alarm_time
