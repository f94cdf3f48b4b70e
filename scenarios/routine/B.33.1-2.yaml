id: B.33.1-2
family: routine
title: {en: "Remote restricted mode, each end of a train", zh: 远程限速运行模式（逐个车端）}
source: {standard: DBJ33-FAO, table: B.33.1-2}
duration: 10 min
note:
  en: The table never reconnects the antennas. That is done before RRM is granted, or no balise could be read.
  zh: 原表未写接回天线。此处在同意 RRM 之前接回，否则无法读到应答器。
routine:
  columns:
    - {en: "Position lost: brake, RRM request", zh: 丢失定位：EB，请求 RRM}
    - {en: "RRM granted: runs within the limit", zh: 同意 RRM：自动限速运行}
    - {en: "Position found: back to FAM", zh: 重获定位：升级 FAM}
subjects: [train, cab]
setup:
  - {command: signalling.place_running}
  - {command: signalling.lead_with, args: {cab: $cab}}
requires:
  - {point: signalling.leading_cab, is: $cab}
  - {point: signalling.localised, is: true}
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Disconnect the balise antennas of both ends, zh: 断开两端应答器天线}
    do: {command: signalling.inject_train_fault, args: {fault: balise_antennas_off}}
    expect:
      - id: brakes
        row: 1
        discipline: signalling
        text: {en: The emergency brake applies, zh: 列车紧急制动}
        point: vehicle.emergency_brake
        becomes: true
        within: $run_time
      - id: stands
        row: 1
        discipline: signalling
        text: {en: The train comes to a stand, zh: 列车停稳}
        point: vehicle.speed
        at_most: 0 km/h
        after: brakes
        within: $stopping_time
      - id: dmi
        row: 1
        text: {en: The DMI shows that there is no position, zh: DMI 显示无定位}
        point: signalling.dmi_alarm
        args: {alarm: position_lost}
        is: true
        after: brakes
        within: $alarm_time
      - id: asks
        row: 1
        text: {en: "Once the train stands, the ATS asks whether to enter RRM", zh: 停稳后 ATS 询问是否进入 RRM}
        point: signalling.prompt
        args: {prompt: rrm}
        is: true
        after: stands
        within: $alarm_time
  - action: {en: "Reconnect the antennas, then grant RRM on the ATS", zh: 接回天线，再在 ATS 上同意 RRM}
    do:
      - {command: signalling.clear_train_fault, args: {fault: balise_antennas_off}}
      - {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
    expect:
      - {use: moves-off, with: {id: starts, row: 2, mode: RRM}}
      - {use: rrm-finds-position, with: {row: 3}}
      - id: slow
        row: 2
        discipline: signalling
        text: {en: Until it is back in FAM the train never exceeds $rrm_speed, zh: 升回 FAM 之前车速不超过 $rrm_speed}
        any:
          - {point: vehicle.speed, at_most: $rrm_speed}
          - {point: signalling.driving_mode, is: FAM}
        until: upgrades
      - id: not-early
        row: 3
        text: {en: The train is never in FAM without a position, zh: 无定位时列车不进入 FAM}
        any:
          - {point: signalling.driving_mode, is_not: FAM}
          - {point: signalling.localised, is: true}
        until: upgrades
