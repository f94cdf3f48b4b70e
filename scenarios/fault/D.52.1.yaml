id: D.52.1
family: fault
title: {en: Train stuck between stations, zh: 列车阻塞}
source: {standard: DBJ33-FAO, table: D.52.1}
note:
  en: A remote brake stands for whatever stops the train. A second train stops behind it, and a third shows the hold.
  zh: 以远程紧急制动代表迫停原因；第二列车跟停于区间，第三列车用于验证扣车。
duration: 30 min
subjects:
  - train
  - {role: second, kind: train}
  - {role: third, kind: train}
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
  - {role: behind, kind: platform, from: platform.previous}
  - {role: approach, kind: section, from: behind.section}
setup:
  - {command: signalling.place_at_platform, of: [third, behind]}
  - {command: signalling.reserve_section, of: [third, approach]}
  - {command: signalling.place_at_platform, of: [second, platform]}
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_platform, of: ahead}
  - {command: signalling.join_test, of: second, args: {other: $train}}
  - {command: signalling.join_test, of: third, args: {other: $train}}
requires:
  - {point: signalling.platform_held, is: false}
steps:
  - action: {en: Train $train runs well into $section, zh: 列车 $train 驶入 $section 深处}
    expect:
      - {id: runs, text: {en: It runs on, zh: 列车持续运行}, point: vehicle.speed, above: 0 km/h, for: $watch_time}
  - action: {en: "Stop it there, and let train $second follow", zh: 使其停在区间，安排列车 $second 跟进}
    do:
      - {command: signalling.apply_remote_brake}
      - {command: signalling.schedule_departure, of: second}
    expect:
      - id: stands
        text: {en: Train $train stands in the section, zh: 列车 $train 停在区间}
        all:
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.in_section, is: true}
        within: $stopping_time
        critical: true
      - id: ats-alarm
        row: 1
        text: {en: After 210 s the ATS reports the blockage, zh: 满 210 s 后 ATS 报阻塞}
        point: signalling.train_alarm
        args: {alarm: blockage}
        becomes: true
        after: stands
        not_before: $blockage_earliest
        within: $blockage_latest
      - id: iscs-alarm
        row: 2
        text: {en: So does the ISCS, zh: ISCS 同样报阻塞}
        point: iscs.train_alarm
        args: {alarm: blockage}
        becomes: true
        after: stands
        not_before: $blockage_earliest
        within: $blockage_latest
      - id: hold-set
        row: 3
        text:
          en: With two trains standing there, the ATS sets a hold at $platform
          zh: 两列车停于区间时，ATS 在 $platform 设置扣车
        all:
          - {point: signalling.in_section, of: second, is: true}
          - {point: vehicle.speed, of: second, at_most: 0 km/h}
          - {point: signalling.platform_held, is: true}
        after: ats-alarm
        within: $alarm_time
      - {use: stop-told-three-times, with: {row: 4}}
  - action: {en: Let train $third run to $platform, zh: 安排列车 $third 驶向 $platform}
    do: {command: signalling.schedule_departure, of: third}
    expect:
      - id: held
        row: 3
        text: {en: It is held there beyond the dwell, zh: 该车超过停站时间仍被扣停}
        all:
          - {point: signalling.stopped_at_platform, of: third, is: true}
          - {point: vehicle.doors_open, of: third, is: true}
        within: $run_time
        for: $longest_dwell
  - action: {en: Confirm the blockage and start the tunnel ventilation, zh: 确认阻塞，启动隧道通风}
    do: {command: iscs.run_tunnel_fans, args: {desk: central_iscs, mode: congestion}}
    expect:
      - id: fans
        row: 5
        text: {en: The BAS runs the fans in that mode, zh: BAS 执行该通风模式}
        all:
          - {point: iscs.tunnel_air_mode, is: congestion}
          - {point: iscs.tunnel_fans_running, is: true}
        within: $plant_time
  - action: {en: Send the train an emergency text from the ISCS, zh: 在 ISCS 上向列车发送紧急信息}
    do: {command: pa_pis.send_train_text, args: {kind: emergency, text: $emergency_text}}
    expect:
      - id: text
        row: 6
        text: {en: Its displays show the words, zh: 车内屏幕显示该内容}
        point: pa_pis.train_text
        becomes: $emergency_text
        within: $announcement_time
  - {use: train-hears, with: {id: told, row: 7, desk: radio_console, from: {en: the radio console, zh: 无线调度台}}}
  - action: {en: Release the brake, zh: 缓解制动}
    do: {command: signalling.release_remote_brake}
    expect:
      - {use: moves-off, with: {id: runs-on, row: 8}}
      - id: hold-lifted
        row: 8
        text: {en: The ATS lifts the hold, zh: ATS 取消扣车}
        point: signalling.platform_held
        becomes: false
        within: $run_time
      - id: leaves
        row: 8
        discipline: signalling
        text: {en: Train $third leaves by itself, zh: 列车 $third 自行驶离}
        point: vehicle.speed
        of: third
        above: 5 km/h
        after: hold-lifted
        within: $departure_window
