id: B.14.2-3
family: routine
title: {en: Each train door isolates its platform door, zh: 车门故障对位隔离站台门（逐车门）}
source: {standard: DBJ33-FAO, table: B.14.2-3}
note:
  en: The door must be on the platform side. If it is not, choose a platform of the same direction on the other side, or turn the train.
  zh: 该车门须位于站台侧；否则请改选同方向、另一侧开门的站台，或将列车调头。
duration: 5 min
subjects: [train, platform, door]
routine:
  summary: B.14.2-2
  columns:
    - {en: Train door lamp red, zh: 车门红灯亮}
    - {en: PIS notice over the door, zh: 门上 PIS 提示停用}
    - {en: Platform door lamp flashes, zh: 站台门门头灯闪烁}
    - {en: ISCS shows both doors isolated, zh: ISCS 显示两门隔离}
    - {en: The train runs normally, zh: 列车运行正常}
    - {en: Only that train door stays shut, zh: 仅该车门不开}
    - {en: Only that platform door stays shut, zh: 仅对应站台门不开}
    - {en: Platform door lamp goes out, zh: 离站后站台门状态灯灭}
    - {en: ISCS shows the platform door normal, zh: 离站后 ISCS 站台门隔离消失}
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: "Before the train arrives, isolate train door $door", zh: 列车进站前，隔离 $door 号车门}
    do: {command: vehicle.isolate_door, args: {door: $door}}
    expect:
      - {use: door-marked-out-of-service, with: {lamp_row: 1, display_row: 2}}
      - id: psd-lamp
        row: 3
        text: {en: The lamp of the facing platform door flashes, zh: 对应站台门的门头灯闪烁}
        point: psd.door_lamp
        args: {door: $door}
        becomes: flashing
        within: $response_time
      - {use: door-pair-on-iscs, with: {row: 4, train_door: isolated, psd: paired}}
      - {use: runs-on-in-fam, with: {row: 5}}
  - action: {en: The train makes its stop at $platform and leaves, zh: 列车在 $platform 停站后驶离}
    expect:
      - {use: door-pair-stays-shut, with: {stop_row: 5, train_row: 6, psd_row: 7, close_row: 5}}
      - {use: departs, with: {id: leaves, row: 5, after: closed}}
      - id: psd-lamp-off
        row: 8
        text: {en: "After the train leaves, the lamp of the platform door goes out", zh: 离站后，该站台门的状态灯熄灭}
        point: psd.door_lamp
        args: {door: $door}
        is: "off"
        after: leaves
        within: $departure_time
      - id: iscs-psd
        row: 9
        text:
          en: After the train leaves, the central and station ISCS show the platform door normal
          zh: 离站后，中央、车站 ISCS 上该站台门恢复正常
        all:
          - {point: iscs.psd_state, args: {door: $door}, is: normal}
          - {point: iscs.local_psd_state, args: {door: $door}, is: normal}
        after: leaves
        within: $departure_time
