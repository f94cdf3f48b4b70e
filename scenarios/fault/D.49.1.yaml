id: D.49.1
family: fault
title: {en: A key circuit breaker trips, zh: 关键断路器断开}
source: {standard: DBJ33-FAO, table: D.49.1}
duration: 15 min
subjects: [train, platform, cab]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, at_most: 0 km/h}
steps:
  - for_each: [1, 2]
    as: trip
    steps:
      - action: {en: "Trip $trip: open the breaker of auxiliary inverter A in $cab", zh: 第 $trip 次断开 $cab 车辅助逆变器 A 断路器}
        do: {command: vehicle.trip_mcb, args: &mcb {car: $cab, mcb: auxiliary_inverter_a}}
        expect:
          - id: open-$trip
            row: 1
            text: {en: The ATS shows it open, zh: ATS 显示其断开}
            point: signalling.mcb_closed
            args: *mcb
            becomes: false
            within: $alarm_time
          - id: recloses-$trip
            row: 2
            text: {en: The train recloses it by itself, zh: 列车自行将其复位}
            point: vehicle.mcb_closed
            args: *mcb
            is: true
            after: open-$trip
            within: $reclose_time
          - id: closed-$trip
            row: 1
            text: {en: The ATS shows it closed again, zh: ATS 显示其重新闭合}
            point: signalling.mcb_closed
            args: *mcb
            is: true
            after: recloses-$trip
            within: $alarm_time
  - action: {en: Open it a third time, zh: 第 3 次断开该断路器}
    do: {command: vehicle.trip_mcb, args: *mcb}
    expect:
      - id: open-3
        row: 3
        text: {en: The ATS shows it open, zh: ATS 显示其断开}
        point: signalling.mcb_closed
        args: *mcb
        becomes: false
        within: $alarm_time
      - id: stays-open
        row: 4
        text: {en: This time it stays open, zh: 此次不再自行复位}
        point: vehicle.mcb_closed
        args: *mcb
        is: false
        after: open-3
        for: $reclose_time
  - action: {en: Reset it from the ATS, zh: 在 ATS 上远程复位}
    do: {command: signalling.reset_mcbs}
    expect:
      - id: reset
        row: 5
        text: {en: The standing train closes it, zh: 静止的列车将其闭合}
        point: vehicle.mcb_closed
        args: *mcb
        becomes: true
        within: $reclose_time
      - id: closed-3
        row: 3
        text: {en: The ATS shows it closed, zh: ATS 显示其闭合}
        point: signalling.mcb_closed
        args: *mcb
        becomes: true
        within: $reclose_time
