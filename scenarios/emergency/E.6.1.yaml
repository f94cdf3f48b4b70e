id: E.6.1
family: emergency
title: {en: A drill for a fire in a tunnel, zh: 区间火灾演练}
source: {standard: DBJ33-FAO, table: E.6.1}
duration: 90 min
exclusive: true
note:
  en: One train plays first the train in the tunnel and then the one behind it.
  zh: 同一列车先充当区间内的列车，再充当后续列车。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
  - {role: opposite, kind: platform, from: platform.opposite}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: iscs.section_alarm, args: {alarm: tunnel_fire}, is: false}
sections:
  - id: inside
    title: {en: The train in the tunnel, zh: 区间内的列车}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_platform, of: origin}
    steps:
      - action: {en: Trigger a fire alarm in $section, zh: 触发 $section 的火警}
        do: {command: iscs.trigger_tunnel_fire}
        expect:
          - id: ats-alarm
            row: 1
            text: {en: The central and the station's ATS report the fire, zh: 中央、车站 ATS 均报火警}
            all:
              - {point: signalling.section_alarm, args: {alarm: tunnel_fire}, becomes: true}
              - {point: signalling.local_section_alarm, args: {alarm: tunnel_fire}, becomes: true}
            within: $fire_alarm_time
          - id: iscs-alarm
            row: 2
            text: {en: Both ISCS report it and pop up the plan with its place, zh: 两处 ISCS 均报警，并推出标有位置的平面图}
            all:
              - {point: iscs.section_alarm, args: {alarm: tunnel_fire}, becomes: true}
              - {point: iscs.local_section_alarm, args: {alarm: tunnel_fire}, becomes: true}
              - {point: iscs.section_fire_plan, becomes: true}
              - {point: iscs.local_section_fire_plan, becomes: true}
            within: $fire_alarm_time
          - id: air-shut
            row: 3
            text: {en: The train closes its fresh-air dampers, zh: 列车关闭新风阀}
            point: vehicle.fresh_air_closed
            becomes: true
            within: $fire_alarm_time
      - {use: train-is-told, with: {row: 4}}
  - id: behind
    title: {en: The train behind, zh: 后续列车}
    setup:
      - {command: signalling.place_before_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_platform, of: opposite}
    steps:
      - action: {en: Trigger the alarm while the train is on its way to $origin, zh: 列车驶向 $origin 时触发火警}
        do: {command: iscs.trigger_tunnel_fire}
        expect:
          - id: held-by-itself
            text: {en: The ATS holds trains at $origin by itself (5.5.4), zh: ATS 自行在 $origin 扣车（5.5.4）}
            point: signalling.platform_held
            of: origin
            becomes: true
            within: $fire_alarm_time
      - action: {en: "The dispatcher holds this train, and the other track at $opposite", zh: 行调扣停该车，并在 $opposite 对邻线扣车}
        do:
          - {command: signalling.hold_train, of: origin}
          - {command: signalling.hold_platform, of: opposite}
        expect:
          - id: holds
            row: 5
            text: {en: The ATS shows both holds, zh: ATS 显示两处扣车}
            all:
              - {point: signalling.train_held_at, of: origin, becomes: true}
              - {point: signalling.platform_held, of: opposite, becomes: true}
            within: $response_time
          - {use: stops-and-stays, with: {id: behind, row: 5, at: origin}}
      - {use: driver-takes-over, with: {row: 6, mode: RM}}
      - {use: reaches-incident, with: {row: 6}}
      - action: {en: The driver looks at the fire, zh: 司机查看火情}
        expect:
          - id: fought
            row: 6
            discipline: operations
            text: {en: "The train went in empty, and the driver tackles a fire that is small enough", zh: 列车空车进入；火小时司机动手扑救}
      - {use: returns-to-origin, with: {row: 7}}
      - action: {en: The fire is out of control; the dispatcher blocks $section, zh: 火势失控，行调封锁 $section}
        do: {command: signalling.block_section}
        expect:
          - id: blocked
            row: 7
            text: {en: The ATS shows the block, zh: ATS 显示封锁}
            point: signalling.section_blocked
            becomes: true
            within: $response_time
          - {id: plan, row: 7, discipline: operations, text: {en: The centre invokes its fire plan, zh: 中心启用火灾预案}}
      - {use: tunnel-fans-run, with: {row: 8, mode: fire}}
      - action: {en: "With the fire out, the station resets the alarm on the FAS panel", zh: 火灭后，车站在 FAS 主机上复位火警}
        do: {command: iscs.reset_tunnel_fire}
        expect:
          - id: reset
            row: 9
            text: {en: "The alarm leaves the panel, the ISCS and the ATS", zh: 主机、ISCS 和 ATS 上的火警均消除}
            all:
              - {point: iscs.tunnel_fire_detected, becomes: false}
              - {point: iscs.section_alarm, args: {alarm: tunnel_fire}, becomes: false}
              - {point: signalling.section_alarm, args: {alarm: tunnel_fire}, becomes: false}
            within: $fire_alarm_time
