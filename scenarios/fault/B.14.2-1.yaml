id: B.14.2-1
family: fault
title: {en: An isolated train door keeps its platform door shut, zh: 车门/站台门对位隔离（车门故障）}
source: {standard: DBJ33-FAO, table: B.14.2-1}
duration: 10 min
note:
  en: The door's number stands for a train door and the platform door that faces it. Bind both by that number.
  zh: 门号同时指一扇车门和正对它的站台门，绑定测点时请按此对应。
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
  - action: {en: Isolate train door $door, zh: 隔离 $door 号车门}
    do: {command: vehicle.isolate_door, args: {door: $door}}
    expect:
      - {use: door-marked-out-of-service, with: {lamp_row: 8, display_row: 9}}
      - {use: runs-on-in-fam, with: {row: 10}}
      - id: psd-lamp
        row: 11
        text: {en: The lamp of the facing platform door flashes, zh: 对应站台门的状态灯闪烁}
        point: psd.door_lamp
        args: {door: $door}
        becomes: flashing
        within: $response_time
      - {use: door-pair-on-iscs, with: {row: 12, train_door: isolated, psd: paired}}
  - action: {en: The train calls at $platform, zh: 列车在 $platform 停站}
    expect:
      - {use: door-pair-stays-shut, with: {stop_row: 13, train_row: 14, psd_row: 15, close_row: 16}}
      - {use: departs, with: {id: leaves, row: 17, after: closed}}
  - action: {en: The train leaves the platform behind, zh: 列车驶出站台}
    expect:
      - id: psd-lamp-off
        row: 18
        text: {en: The platform door's lamp goes out, zh: 站台门状态灯熄灭}
        point: psd.door_lamp
        args: {door: $door}
        becomes: "off"
        within: $departure_time
      - id: iscs-psd
        row: 19
        text: {en: Both ISCS desks show the platform door normal, zh: 中央、车站 ISCS 上该站台门恢复正常}
        all:
          - {point: iscs.psd_state, args: {door: $door}, is: normal}
          - {point: iscs.local_psd_state, args: {door: $door}, is: normal}
        within: $departure_time
  - action: {en: "Between stations, put the train door back into service", zh: 在区间恢复该车门}
    do: {command: vehicle.restore_door, args: {door: $door}}
    expect:
      - id: lamp-off
        row: 20
        text: {en: The red lamp goes out, zh: 红灯熄灭}
        point: vehicle.door_lamp
        args: {door: $door}
        becomes: "off"
        within: $response_time
      - id: display-off
        row: 21
        text: {en: The notice leaves the display, zh: 屏幕不再提示停用}
        point: pa_pis.door_display
        args: {message: door_out_of_service, door: $door}
        becomes: false
        within: $announcement_time
