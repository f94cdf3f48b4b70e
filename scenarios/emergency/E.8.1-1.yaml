id: E.8.1-1
family: emergency
title: {en: A drill for an attack on a train, zh: 列车遇袭演练}
source: {standard: DBJ33-FAO, table: E.8.1-1}
duration: 4 h
exclusive: true
note:
  en: >-
    Call no emergency service for real unless that was agreed with it. The ventilation is set for gas, explosion and
    arson in turn; the fans must be running beforehand. The inspection run is a section of its own.
  zh: 未与对方事先约定，不得真实拨打报警电话。通风按毒气、爆炸、纵火三种情形依次演练，开始前风机须在运行。巡道单列为一节。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
  - {role: opposite, kind: platform, from: platform.opposite}
  - intercom
  - smoke_detector
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: tunnel
    title: {en: The train is between stations, zh: 列车在区间遇袭}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_platform, of: origin}
      - {command: signalling.reserve_platform, of: opposite}
    requires: &fans-running
      - {point: iscs.station_fans_running, args: {fans: trackway}, is: true}
      - {point: iscs.station_fans_running, of: origin, args: {fans: trackway}, is: true}
    steps:
      - action: {en: A passenger presses intercom $intercom and the dispatcher answers, zh: 乘客按下 $intercom 号对讲，行调接听}
        do:
          - {command: vehicle.press_intercom, args: {intercom: $intercom}}
          - {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
        expect:
          - {use: call-connected, with: {row: 1}}
      - {use: attack-sets-fire, first_row: 2}
      - {use: both-tracks-held, with: {row: 6}}
      - action: {en: Hold the attacked train at $platform, zh: 将遇袭列车扣在 $platform}
        do: {command: signalling.hold_train}
        expect:
          - id: train-held
            row: 6
            text: {en: The ATS shows that hold, zh: ATS 显示对该车的扣车}
            point: signalling.train_held_at
            becomes: true
            within: $response_time
          - {use: stops-and-stays, with: {id: attacked, row: 6}}
      - {use: attack-reported, with: {plan_row: 4, services_row: 5}}
      - {use: train-attack-ventilation, first_row: 8, with: {air_reset: 9, smoke_doors: 10}}
      - {use: train-is-told, with: {row: 12}}
      - {use: station-is-told, with: {row: 13}}
      - action: {en: Evacuate the train and the station, zh: 疏散列车和车站}
        expect:
          - id: station-closed
            row: 7
            discipline: operations
            text: {en: The station asks to close and sends its passengers out, zh: 车站提出关站并疏散站内乘客}
          - {id: off-the-train, row: 12, discipline: operations, text: {en: Driver and staff lead people off the train, zh: 司机、站务带乘客下车}}
          - {id: out-of-the-station, row: 13, discipline: operations, text: {en: They lead them out of the station, zh: 再带乘客出站}}
      - action: {en: End the call and cancel the train's own hold, zh: 挂断对讲，取消对该车的扣车}
        do:
          - {command: pa_pis.hang_up_intercom, args: {intercom: $intercom}}
          - {command: signalling.release_train}
      - {use: attacked-train-removed, first_row: 14}
  - id: tunnel-patrol
    title: {en: Inspecting the line afterwards, zh: 区间遇袭后的巡道}
    setup: &patrol
      - {command: signalling.place_at_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
    steps:
      - {use: line-patrolled, with: {row: 20}, prefix: patrol}
  - id: platform
    title: {en: The train is at a platform, zh: 列车在站台遇袭}
    setup:
      - {command: signalling.place_dwelling}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform, of: origin}
      - {command: signalling.reserve_platform, of: opposite}
    requires: *fans-running
    steps:
      - action: {en: Platform staff press the emergency stop button, zh: 站务按下站台紧急停车按钮}
        do: {command: signalling.press_emergency_stop}
        expect:
          - id: kept
            row: 21
            text: {en: The train stays when its departure falls due, zh: 到发车时刻列车仍不动}
            point: signalling.on_mark
            is: true
            for: $dwell_and_departure
          - id: stop-shown
            row: 26
            text: {en: The dispatcher sees on the ATS that the station has stopped it, zh: 行调在 ATS 上看到车站已将其拦停}
            point: signalling.platform_alarm
            args: {alarm: emergency_stop}
            becomes: true
            within: $alarm_time
          - {id: staff-report, row: 21, discipline: operations, text: {en: They tell the dispatcher of the attack, zh: 站务把遇袭情况报给行调}}
      - {use: attack-sets-fire, first_row: 22, prefix: platform}
      - {use: attack-reported, with: {plan_row: 24, services_row: 25}, prefix: platform}
      - {use: both-tracks-held, with: {row: 26}, prefix: platform}
      - {use: train-is-told, with: {row: 27}, prefix: platform}
      - {use: station-is-told, with: {row: 28}, prefix: platform}
      - action: {en: Evacuate the station, zh: 疏散车站}
        expect:
          - id: platform-station-closed
            row: 29
            discipline: operations
            text: {en: The station asks to close and sends its passengers out, zh: 车站提出关站并疏散站内乘客}
      - {use: train-attack-ventilation, first_row: 30, with: {air_reset: 7, smoke_doors: 8}, prefix: platform}
      - action: {en: Reset the emergency stop button, zh: 复位紧急停车按钮}
        do: {command: signalling.reset_emergency_stop}
      - {use: attacked-train-removed, first_row: 34, prefix: platform}
  - id: platform-patrol
    title: {en: Inspecting the line after that, zh: 站台遇袭后的巡道}
    setup: *patrol
    steps:
      - {use: line-patrolled, with: {row: 40}, prefix: platform-patrol}
