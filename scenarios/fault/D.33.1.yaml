id: D.33.1
family: fault
title: {en: Train supply from the ATS, zh: 列车供电故障}
source: {standard: DBJ33-FAO, table: D.33.1}
note:
  en: Row 17 is printed beside the lowering of the front pantograph. It is checked while only that one is up.
  zh: 第 17 行印在降前弓一栏，实际在仅前弓升起时检查。
duration: 20 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.pantographs_up, is: true}
  - {point: vehicle.breakers_closed, is: true}
steps:
  - action: {en: Lower the rear pantograph from the ATS, zh: 在 ATS 上降后弓}
    do: {command: signalling.lower_pantograph, args: {unit: rear}}
    expect:
      - id: rear-down
        row: 15
        text: {en: Only the rear pantograph drops, zh: 仅后弓降下}
        all:
          - {point: vehicle.pantograph_up, args: {unit: rear}, is: false}
          - {point: vehicle.pantograph_up, args: {unit: front}, is: true}
        within: $high_voltage_time
      - id: rear-opens
        row: 16
        text: {en: Its breaker opens by itself, zh: 后单元高断随之断开}
        point: vehicle.breaker_closed
        args: {unit: rear}
        becomes: false
        within: $high_voltage_time
      - id: one-left
        row: 17
        text: {en: The vehicle restricts itself to $reduced_speed, zh: 车辆限速 $reduced_speed}
        point: vehicle.speed_restriction
        becomes: $reduced_speed
        within: $high_voltage_time
  - action: {en: Lower the front pantograph too, zh: 再降前弓}
    do: {command: signalling.lower_pantograph, args: {unit: front}}
    expect:
      - id: front-down
        row: 18
        text: {en: The front pantograph drops, zh: 前弓降下}
        point: vehicle.pantograph_up
        args: {unit: front}
        becomes: false
        within: $high_voltage_time
      - id: front-opens
        row: 19
        text: {en: Its breaker opens by itself, zh: 前单元高断随之断开}
        point: vehicle.breaker_closed
        args: {unit: front}
        becomes: false
        within: $high_voltage_time
  - action: {en: "With both down, raise the front pantograph", zh: 双弓降下后升前弓}
    do: {command: signalling.raise_pantograph, args: {unit: front}}
    expect:
      - id: front-up
        row: 1
        text: {en: The front pantograph rises, zh: 前弓升起}
        point: vehicle.pantograph_up
        args: {unit: front}
        becomes: true
        within: $high_voltage_time
      - id: front-closes
        row: 2
        text: {en: Its breaker closes by itself, zh: 前单元高断随之闭合}
        point: vehicle.breaker_closed
        args: {unit: front}
        becomes: true
        within: $high_voltage_time
      - id: restricted
        row: 3
        text: {en: The vehicle allows $reduced_speed, zh: 车辆限速 $reduced_speed}
        point: vehicle.speed_restriction
        is: $reduced_speed
        after: front-closes
        within: $response_time
      - id: restriction-shown
        row: 4
        text: {en: The ATS shows that restriction, zh: ATS 显示该限速}
        point: signalling.speed_restriction
        is: $reduced_speed
        after: front-closes
        within: $alarm_time
      - id: voltage
        row: 5
        text: {en: The ATS shows the line voltage, zh: ATS 显示网压}
        point: signalling.line_voltage
        between: [$lowest_line_voltage, $highest_line_voltage]
        after: front-up
        within: $alarm_time
      - id: front-shown
        row: 6
        text: {en: The ATS shows only the front unit up and closed, zh: ATS 显示仅前单元升弓、合高断}
        all:
          - {point: signalling.pantograph_up, args: {unit: front}, is: true}
          - {point: signalling.breaker_closed, args: {unit: front}, is: true}
          - {point: signalling.pantograph_up, args: {unit: rear}, is: false}
          - {point: signalling.breaker_closed, args: {unit: rear}, is: false}
        after: front-closes
        within: $alarm_time
  - action: {en: Raise the rear pantograph, zh: 再升后弓}
    do: {command: signalling.raise_pantograph, args: {unit: rear}}
    expect:
      - id: all-up
        row: 7
        text: {en: Every pantograph is up, zh: 受电弓全部升起}
        point: vehicle.pantographs_up
        becomes: true
        within: $high_voltage_time
      - id: all-closed
        row: 8
        text: {en: Every breaker is closed, zh: 高断全部闭合}
        point: vehicle.breakers_closed
        becomes: true
        within: $high_voltage_time
      - id: full-speed
        row: 9
        text: {en: The vehicle allows $top_speed, zh: 车辆限速恢复为 $top_speed}
        point: vehicle.speed_restriction
        becomes: $top_speed
        within: $high_voltage_time
      - id: all-shown
        row: 10
        text: {en: The ATS shows both units up and closed, zh: ATS 显示两个单元均升弓、合高断}
        all:
          - {point: signalling.pantograph_up, args: {unit: front}, is: true}
          - {point: signalling.breaker_closed, args: {unit: front}, is: true}
          - {point: signalling.pantograph_up, args: {unit: rear}, is: true}
          - {point: signalling.breaker_closed, args: {unit: rear}, is: true}
        after: all-closed
        within: $alarm_time
  - {use: breakers-cycle, first_row: 11}
