id: D.38.1
family: fault
title: {en: Saloon announcements fail, zh: 客室广播失效}
source: {standard: DBJ33-FAO, table: D.38.1}
duration: 10 min
subjects: [train, platform, cab]
setup:
  - {command: signalling.place_at_platform}
  - {command: vehicle.inject_fault, args: {fault: mcb_auto_reset_off}}
steps:
  - action: {en: Fail the train's PIS host, zh: 使车载 PIS 主机故障}
    do: {command: vehicle.inject_fault, args: {fault: cab_pis_fault}}
    expect:
      - use: ats-train-alarm
        with: {id: alarm, row: 1, alarm: cab_pis_fault, text: {en: The ATS names the fault, zh: ATS 报出该故障}}
  - action: {en: Open the ACSU circuit breaker in $cab, zh: 断开 $cab 端 ACSU 断路器}
    do: {command: vehicle.trip_mcb, args: {car: $cab, mcb: cab_pis}}
    expect:
      - id: open
        row: 2
        text: {en: The ATS shows it open, zh: ATS 显示其断开}
        point: signalling.mcb_closed
        args: {car: $cab, mcb: cab_pis}
        becomes: false
        within: $alarm_time
  - action: {en: Close it by hand, zh: 人工合上该断路器}
    do: {command: vehicle.close_mcb, args: {car: $cab, mcb: cab_pis}}
    expect:
      - id: closed
        row: 2
        text: {en: The ATS shows it closed, zh: ATS 显示其闭合}
        point: signalling.mcb_closed
        args: {car: $cab, mcb: cab_pis}
        becomes: true
        within: $alarm_time
