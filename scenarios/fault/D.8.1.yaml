id: D.8.1
family: fault
title: {en: Wayside PIS fails, zh: 地面 PIS 故障}
source: {standard: DBJ33-FAO, table: D.8.1}
note:
  en: >-
    From row 6 on, the table's results stand one line above their actions; each is tested with the action it belongs
    to. Row 18 repeats row 17. The line's displays are sampled at one platform.
  zh: 原表自第 6 行起，结果比对应操作高一行，这里按其本来的操作测试。第 18 行与第 17 行重复。全线显示屏以一个站台为代表。
duration: 50 min
exclusive: true
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
sections:
  - id: centre
    title: {en: The centre's equipment, zh: 中央设备}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: Stop the PIS servers of both centres, zh: 停用两个中心的 PIS 服务器}
        do: {command: systems.stop_centre, args: {equipment: pis_server, units: all}}
        expect:
          - {use: stops-at-platform, with: {row: 1}}
          - use: arrival-untold
            with: {id: blank, row: 1, point: pa_pis.platform_display,
                   text: &blank {en: The displays do not show it arriving, zh: 站台 PIS 不显示列车到站}}
          - use: desks-report
            with: {id: centre, row: 2, equipment: pis_server, desks: [central_ats, ats_maintenance]}
          - {use: desks-report, with: {id: centre, row: 3, equipment: pis_server, desks: [central_iscs]}}
          - {use: desks-report, with: {id: centre, row: 4, equipment: pis_server, desks: [alarm_console]}}
          - {id: no-data, row: 10, discipline: vehicle,
             text: &no_data {en: The fleet maintenance desk gets no data from the train, zh: 智能运维终端取不到该车数据},
             point: systems.train_shown, args: {desk: vehicle_maintenance}, becomes: false,
             within: $equipment_alarm_time}
      - action: {en: Send an emergency text to the platform and the train from the centre, zh: 由中央向站台和列车发送紧急信息}
        do:
          - {command: pa_pis.send_platform_text, args: {desk: central_iscs, text: $emergency_text}}
          - {command: pa_pis.send_train_text, args: {kind: emergency, text: $emergency_text}}
        expect:
          - id: centre-text
            row: 6
            text: {en: Neither shows it, zh: 两处均不显示}
            all:
              - {point: pa_pis.platform_text, is_not: $emergency_text}
              - {point: pa_pis.train_text, is_not: $emergency_text}
            for: $announcement_time
      - action: {en: Send it to the platform from the station's ISCS, zh: 由车站 ISCS 向站台发送紧急信息}
        do: {command: pa_pis.send_platform_text, args: {desk: local_iscs, text: $emergency_text}}
        expect:
          - {id: station-text, row: 5, text: {en: The platform shows it, zh: 站台屏显示该信息},
             point: pa_pis.platform_text, becomes: $emergency_text, within: $announcement_time}
      - use: platform-hears
        with: {id: station-speaks, row: 7, microphone: local_iscs, from: &station {en: the station's ISCS, zh: 车站 ISCS}}
      - use: platform-hears
        with: {id: centre-speaks, row: 8, microphone: central_iscs, from: {en: the central ISCS, zh: 中央 ISCS}}
      - {use: train-video-fails, with: {id: no-video, row: 9}}
  - id: station
    title: {en: A station's equipment, zh: 车站设备}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: "Stop the station's PIS equipment, and hold trains at $platform", zh: 停用车站 PIS 设备，并在 $platform 扣车}
        do:
          - {command: systems.stop_station, args: {equipment: local_pis, units: all}}
          - {command: signalling.hold_platform}
        expect:
          - {use: stops-at-platform, prefix: station, with: {row: 11}}
          - use: arrival-untold
            prefix: station
            with: {id: blank, row: 11, point: pa_pis.platform_display, text: *blank}
          - {use: desks-report, with: {id: station, row: 12, site: station, equipment: local_pis, desks: [local_iscs]}}
          - use: desks-report
            with: {id: station, row: 13, site: station, equipment: local_pis, desks: [alarm_console]}
          - {id: station-no-data, row: 17, discipline: vehicle, text: *no_data,
             point: systems.train_shown, args: {desk: vehicle_maintenance}, is: false, after: station-stops,
             for: $watch_time}
      - action: {en: Send an emergency text from the station's ISCS, zh: 由车站 ISCS 发送紧急信息}
        do: {command: pa_pis.send_platform_text, args: {desk: local_iscs, text: $emergency_text}}
        expect:
          - {id: no-text, row: 14, text: {en: The platform does not show it, zh: 站台屏不显示},
             point: pa_pis.platform_text, is_not: $emergency_text, for: $announcement_time}
      - {use: platform-hears, with: {id: still-speaks, row: 15, microphone: local_iscs, from: *station}}
      - {use: train-video-fails, with: {id: station-no-video, row: 16}}
      - action: {en: Look at the fleet maintenance desk again, zh: 再次查看智能运维终端}
        expect:
          - {id: still-no-data, row: 18, discipline: vehicle, text: *no_data,
             point: systems.train_shown, args: {desk: vehicle_maintenance}, is: false, for: $watch_time}
