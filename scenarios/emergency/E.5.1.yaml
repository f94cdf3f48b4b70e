id: E.5.1
family: emergency
title: {en: A drill for a fire in a station, zh: 车站火灾演练}
source: {standard: DBJ33-FAO, table: E.5.1}
duration: 4 h
exclusive: true
note:
  en: >-
    The station really loses its power and lighting: clear it of the public first. No gas is discharged, since the
    solenoids are taken off their cylinders. The public area is tested on the platform with the FAS panel in automatic,
    and in the concourse with it in manual.
  zh: 车站会真实切除动力和照明，须先清场。电磁阀已与气瓶脱开，不会真实喷气。公共区在站台测 FAS 自动位，在站厅测手动位。
subjects:
  - train
  - platform
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_at_platform, of: origin}
  - {command: signalling.reserve_platform}
  - {command: iscs.set_station_air_mode, args: {desk: ibp, mode: normal}}
requires:
  - {point: iscs.fire_panel_normal, is: true}
  - {point: iscs.platform_alarm, args: {alarm: station_fire}, is: false}
sections:
  - id: platform
    title: {en: A fire on the platform, zh: 站台起火}
    requires: &automatic
      - {point: iscs.fire_panel_manual, args: {panel: fas}, is: false}
    steps:
      - action: {en: Trigger the detectors on $platform, zh: 触发 $platform 的探测器}
        do: {command: iscs.trigger_fire_detectors, args: {area: platform}}
        expect:
          - {use: station-fire-reported, with: {area: platform}}
          - {use: fire-panel-shows, with: {row: 7, area: platform}}
          - {use: fire-linkage-starts, with: {row: 7}}
          - {use: public-area-responds, first_row: 8}
      - {use: traffic-kept-from-fire, first_row: 4}
      - {use: smoke-doors-open, with: {row: 16}}
      - {use: escalators-stop, with: {row: 17}}
      - {use: fire-panel-reset, with: {row: 18}}
      - {use: air-mode-reset, with: {row: 19}}
      - {use: smoke-doors-close, with: {row: 20}}
  - id: concourse
    title: {en: "A fire in the concourse, FAS in manual", zh: 站厅起火，FAS 在手动位}
    setup: &manual
      - {command: iscs.set_fire_panel_manual, args: {panel: fas}}
    steps:
      - {use: fire-awaits-confirmation, with: {row: 7, area: concourse}, prefix: concourse}
      - action: {en: Watch the ventilation, zh: 查看环控}
        expect:
          - {use: fire-mode-runs, with: {row: 14, mode: concourse_fire}, prefix: concourse}
  - id: equipment
    title: {en: A fire in the equipment area, zh: 设备区起火}
    requires: *automatic
    steps:
      - action: {en: Trigger the detectors in the equipment area, zh: 触发设备区的探测器}
        do: {command: iscs.trigger_fire_detectors, args: {area: equipment_area}}
        expect:
          - {use: station-fire-reported, with: {area: equipment_area}, first_row: 21, prefix: equipment}
          - {use: fire-panel-shows, with: {row: 30, area: equipment_area}, prefix: equipment}
          - {use: fire-linkage-starts, with: {row: 30}, prefix: equipment}
          - {use: fire-warning-alternates, with: {row: 31, part: equipment}, prefix: equipment}
          - use: plant-switched
            with:
              id: corridor-doors
              row: 32
              state: corridor_doors_released
              text: {en: The corridor doors unlock, zh: 通道门解锁}
          - use: plant-switched
            with:
              id: equipment-power
              row: 33
              state: equipment_power_cut
              text: {en: Non-fire power is cut in the equipment area, zh: 设备区非消防动力断电}
          - {use: fire-mode-runs, with: {row: 34, mode: equipment_fire}, prefix: equipment}
          - use: plant-switched
            with:
              id: equipment-eps
              row: 35
              state: emergency_supply_on
              text: {en: The emergency supply comes on, zh: EPS 投入}
      - {use: traffic-kept-from-fire, first_row: 27, prefix: equipment}
      - {use: escalators-stop, with: {row: 36}, prefix: equipment}
      - {use: fire-panel-reset, with: {row: 37}, prefix: equipment}
      - {use: air-mode-reset, with: {row: 38}, prefix: equipment}
  - id: equipment-manual
    title: {en: "A fire in the equipment area, FAS in manual", zh: 设备区起火，FAS 在手动位}
    setup: *manual
    steps:
      - {use: fire-awaits-confirmation, with: {row: 30, area: equipment_area}, prefix: manual}
  - id: gas
    title: {en: Gas extinguishing in automatic, zh: 气灭在自动位}
    setup:
      - {command: iscs.disarm_gas}
    requires:
      - {point: iscs.gas_disarmed, is: true, within: $response_time}
      - {point: iscs.fire_panel_manual, args: {panel: rel}, is: false}
    steps:
      - action: {en: Trigger the detectors in the gas-protected room, zh: 触发气灭房间的探测器}
        do: {command: iscs.trigger_fire_detectors, args: {area: gas_room}}
        expect:
          - {use: gas-counts-down, with: {row: 24}}
          - {use: gas-released, with: {row: 24, valve_row: 26}}
  - id: gas-manual
    title: {en: Gas extinguishing by hand, zh: 气灭在手动位}
    setup:
      - {command: iscs.disarm_gas}
      - {command: iscs.set_fire_panel_manual, args: {panel: rel}}
    requires:
      - {point: iscs.gas_disarmed, is: true, within: $response_time}
    steps:
      - action: {en: Trigger the detectors in the gas-protected room, zh: 触发气灭房间的探测器}
        do: {command: iscs.trigger_fire_detectors, args: {area: gas_room}}
        expect:
          - {use: fire-panel-shows, with: {row: 24, area: gas_room}, prefix: gas}
          - id: gas-waits
            row: 24
            text: {en: No countdown starts by itself, zh: 不自行倒计时}
            point: iscs.gas_state
            is: idle
            after: gas-panel
            for: $watch_time
      - action: {en: Press the emergency start, zh: 按下紧急启动}
        do: {command: iscs.press_gas_start}
        expect:
          - {use: gas-counts-down, with: {row: 24}, prefix: started}
      - action: {en: Press the emergency stop during the countdown, zh: 倒计时中按下紧急停止}
        do: {command: iscs.press_gas_stop}
        expect:
          - id: gas-stopped
            row: 25
            text: {en: The countdown stops and no release follows, zh: 倒计时中止，此后不喷放}
            all:
              - {point: iscs.gas_state, is: stopped}
              - {point: iscs.gas_valve_shown, is: false}
            within: $response_time
            for: $gas_countdown_most
      - action: {en: Press the emergency start again, zh: 再次按下紧急启动}
        do: {command: iscs.press_gas_start}
        expect:
          - {use: gas-counts-down, with: {row: 25}, prefix: restarted}
          - {use: gas-released, with: {row: 25, valve_row: 26}, prefix: restarted}
