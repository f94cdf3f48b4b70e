id: B.33.1-1
family: fault
title: {en: Remote restricted mode, zh: 远程限速运行模式}
source: {standard: DBJ33-FAO, table: B.33.1-1}
note:
  en: The table never reconnects the antennas. That is done before RRM is granted, or no balise could be read.
  zh: 原表未写接回天线。此处在同意 RRM 之前接回，否则无法读到应答器。
duration: 15 min
subjects: [train, cab, platform]
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.lead_with, args: {cab: $cab}}
requires:
  - {point: signalling.leading_cab, is: $cab}
  - {point: signalling.localised, is: true}
steps:
  - action: {en: The train runs between stations, zh: 列车在区间运行}
    expect:
      - {use: runs-undisturbed, with: {id: before, row: 1, span: 5 s}}
      - id: both-ccs
        row: 2
        text: {en: The CCs of both ends work, zh: 两端 CC 均正常}
        all:
          - {point: signalling.cc_ok, args: {cab: TC1}, is: true}
          - {point: signalling.cc_ok, args: {cab: TC2}, is: true}
  - action: {en: Disconnect the balise antennas of both ends, zh: 断开两端应答器天线}
    do: {command: signalling.inject_train_fault, args: {fault: balise_antennas_off}}
    expect:
      - {use: emergency-stop, with: {row: 3, within: $run_time}}
      - id: dmi
        row: 4
        text: {en: The DMI shows that there is no position, zh: DMI 显示无定位}
        point: signalling.dmi_alarm
        args: {alarm: position_lost}
        is: true
        after: brakes
        within: $alarm_time
      - use: brake-alarmed
        with: {row: 5, alarm: position_lost, text: {en: The ATS reports the position lost, zh: ATS 报定位丢失}}
      - id: asks
        row: 6
        text: {en: The ATS asks whether to enter RRM, zh: ATS 询问是否进入 RRM}
        point: signalling.prompt
        args: {prompt: rrm}
        is: true
        after: stands
        within: $alarm_time
  - action: {en: Reconnect the antennas, zh: 接回天线}
    do: {command: signalling.clear_train_fault, args: {fault: balise_antennas_off}}
    expect:
      - id: waits
        row: 6
        text: {en: The train waits for the answer, zh: 列车原地等待确认}
        point: vehicle.speed
        at_most: 0 km/h
        for: $departure_time
  - action: {en: Grant RRM on the ATS, zh: 在 ATS 上同意 RRM}
    do: {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
    expect:
      - {use: moves-off, with: {id: starts, row: 7, mode: RRM}}
      - {use: rrm-finds-position, with: {row: 8}}
      - id: slow
        row: 7
        discipline: signalling
        text: {en: Until it is back in FAM it never exceeds $rrm_speed, zh: 升回 FAM 之前不超过 $rrm_speed}
        any:
          - {point: vehicle.speed, at_most: $rrm_speed}
          - {point: signalling.driving_mode, is: FAM}
        until: upgrades
      - id: not-early
        row: 8
        text: {en: It is never in FAM without a position, zh: 无定位时不进入 FAM}
        any:
          - {point: signalling.driving_mode, is_not: FAM}
          - {point: signalling.localised, is: true}
        until: upgrades
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - {use: stops-at-platform, with: {row: 9}}
      - {use: doors-open, with: {id: open, row: 9, after: stops}}
