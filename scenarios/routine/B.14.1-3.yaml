id: B.14.1-3
family: routine
title: {en: "A platform door isolates its train door, each platform", zh: 站台门故障对位隔离车门（逐站台）}
source: {standard: DBJ33-FAO, table: B.14.1-3}
note:
  en: >-
    One door is tested at each platform. A platform door is named by the train door that faces it, so choose a train
    door on the platform side.
  zh: 每个站台测一道门。站台门以正对它的车门表示，请选择站台侧的车门。
duration: 5 min
subjects: [train, platform, door]
routine:
  summary: B.14.1-2
  columns:
    - {en: Platform door lamp on, zh: 站台门状态灯亮}
    - {en: ISCS shows both doors isolated, zh: ISCS 显示两门隔离}
    - {en: Train door lamp red; PIS notice, zh: 车门红灯亮，PIS 提示停用}
    - {en: The train runs normally, zh: 列车运行正常}
    - {en: Only that train door stays shut, zh: 仅对应车门不开}
    - {en: Only that platform door stays shut, zh: 仅该站台门不开}
    - {en: Red lamp and PIS notice go, zh: 离站后红灯灭，PIS 提示消失}
    - {en: ISCS shows the train door normal, zh: 离站后 ISCS 车门隔离消失}
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action:
      en: Before the train arrives, isolate the platform door of $platform that faces train door $door
      zh: 列车进站前，隔离 $platform 正对 $door 号车门的站台门
    do: {command: psd.set_lcb, args: {door: $door, position: isolated}}
    expect:
      - id: psd-lamp
        row: 1
        text: {en: The lamp of that platform door comes on, zh: 该站台门的状态灯亮起}
        point: psd.door_lamp
        args: {door: $door}
        becomes: steady
        within: $response_time
      - {use: door-pair-on-iscs, with: {row: 2, train_door: paired, psd: isolated}}
      - {use: door-marked-out-of-service, with: {lamp_row: 3, display_row: 3}}
      - {use: runs-on-in-fam, with: {row: 4}}
  - action: {en: The train makes its stop at $platform and leaves, zh: 列车在 $platform 停站后驶离}
    expect:
      - {use: door-pair-stays-shut, with: {stop_row: 4, train_row: 5, psd_row: 6, close_row: 4}}
      - {use: departs, with: {id: leaves, row: 4, after: closed}}
      - id: lamp-off
        row: 7
        text: {en: "After the train leaves, the red lamp over the train door goes out", zh: 离站后，车门上方的红灯熄灭}
        point: vehicle.door_lamp
        args: {door: $door}
        is: "off"
        after: leaves
        within: $departure_time
      - id: display-off
        row: 7
        discipline: vehicle
        text:
          en: After the train leaves, the display over the door drops its notice
          zh: 离站后，门上屏幕不再提示停用
        point: pa_pis.door_display
        args: {message: door_out_of_service, door: $door}
        is: false
        after: leaves
        within: $departure_time
      - id: iscs-train-door
        row: 8
        text:
          en: After the train leaves, the central and station ISCS show the train door normal
          zh: 离站后，中央、车站 ISCS 上该车门恢复正常
        all:
          - {point: iscs.train_door_state, args: {door: $door}, is: normal}
          - {point: iscs.local_train_door_state, args: {door: $door}, is: normal}
        after: leaves
        within: $departure_time
