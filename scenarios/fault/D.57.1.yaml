id: D.57.1
family: fault
title: {en: "Wheel slide, and rain and snow mode", zh: 打滑与雨雪模式}
source: {standard: DBJ33-FAO, table: D.57.1}
duration: 50 min
exclusive: true
note:
  en: The standard leaves the thresholds to the project. For this test, set the ATS to advise the mode when two trains have each slid twice.
  zh: 标准未给出阈值。测试前请将 ATS 设为两列车各打滑两次即提示雨雪模式。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {role: origin, kind: platform, from: section.from}
  - {kind: platform, from: section.to}
  - {role: second, kind: train}
params:
  rain_effort:
    default: [-80 %, 80 %]
    text: {en: Braking and traction allowed in rain and snow mode, zh: 雨雪模式下允许的制动、牵引级位}
    source: set by the project (DBJ33-FAO D.57.1 gives no figure)
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: slide
    title: {en: A long slide, zh: 持续打滑}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: "Make the train slide, and keep it sliding", zh: 使列车持续打滑}
        do: {command: vehicle.inject_fault, args: {fault: wheel_slide}}
        expect:
          - id: protection
            row: 1
            text: {en: The slide protection acts, zh: 防滑保护动作}
            point: vehicle.slide_protection_active
            becomes: true
            within: $response_time
          - id: alarm
            row: 2
            text: {en: The central ATS reports the slide, zh: 中央 ATS 报打滑}
            point: signalling.train_alarm
            args: {alarm: wheel_slide}
            becomes: true
            within: $alarm_time
          - id: lost
            row: 3
            text: {en: The train loses its position and brakes in emergency, zh: 列车丢失定位并紧急制动}
            all:
              - {point: signalling.localised, is: false}
              - {point: vehicle.emergency_brake, is: true}
            within: $stopping_time
          - id: offers-rrm
            row: 4
            text: {en: The ATS offers RRM, zh: ATS 弹窗询问是否进入 RRM}
            point: signalling.prompt
            args: {prompt: rrm}
            is: true
            after: lost
            within: $stopping_time
      - action: {en: End the slide and grant RRM, zh: 结束打滑，同意进入 RRM}
        do:
          - {command: vehicle.clear_fault, args: {fault: wheel_slide}}
          - {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
        expect:
          - id: in-rrm
            row: 4
            text: {en: The train moves off in RRM, zh: 列车以 RRM 起动}
            all:
              - {point: signalling.driving_mode, is: RRM}
              - {point: vehicle.speed, above: 1 km/h}
            within: $departure_window
          - id: recovered
            row: 4
            text: {en: "It reaches $platform, back in FAM by itself", zh: 列车到达 $platform，已自行恢复 FAM}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.driving_mode, is: FAM}
            after: in-rrm
            within: $slow_run_time
  - id: advice
    title: {en: The ATS advises the mode, zh: ATS 提示雨雪模式}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.place_at_platform, of: [second, origin]}
      - {command: signalling.join_test, of: second, args: {other: $train}}
    steps:
      - {use: slides-briefly, with: {id: first-slide, by: train}}
      - {use: slides-briefly, with: {id: second-slide, by: train}}
      - action: {en: Let $second follow into $section, zh: $second 随后驶入 $section}
        do: {command: signalling.schedule_departure, of: second}
        expect:
          - id: follows
            row: 5
            text: {en: It runs into the section, zh: 该车进入区间}
            point: signalling.in_section
            of: second
            becomes: true
            within: $run_time
          - id: not-yet
            row: 5
            text: {en: One train's slides bring no advice, zh: 仅一列车打滑时不提示}
            point: signalling.section_alarm
            args: {alarm: rain_mode_advised}
            is: false
            until: follows
      - {use: slides-briefly, with: {id: third-slide, by: second}}
      - action: {en: Make $second slide again, zh: 使 $second 再次打滑}
        do: {command: vehicle.inject_fault, of: second, args: {fault: wheel_slide}}
        expect:
          - id: advised
            row: 5
            text: {en: The central ATS advises rain and snow mode for $section, zh: 中央 ATS 建议对 $section 启用雨雪模式}
            point: signalling.section_alarm
            args: {alarm: rain_mode_advised}
            becomes: true
            within: $alarm_time
  - id: mode
    title: {en: Running in the mode, zh: 雨雪模式下运行}
    setup:
      - {command: signalling.place_at_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
    steps:
      - action: {en: Set the mode for $section, zh: 对 $section 设置雨雪模式}
        do: {command: signalling.set_rain_mode}
        expect:
          - id: set
            row: 6
            text: {en: "It applies there, and not line-wide", zh: 该区间生效，未扩及全线}
            all:
              - {point: signalling.rain_mode, is: true}
              - {point: signalling.line_rain_mode, is: false}
            within: $response_time
      - action: {en: Let the train run through $section, zh: 列车驶过 $section}
        do: {command: signalling.schedule_departure}
        expect:
          - id: pulls
            row: 8
            text: {en: The CC accelerates in the section, zh: CC 在区间内牵引}
            all:
              - {point: signalling.in_section, is: true}
              - {point: signalling.ato_demand, above: 0 %}
            within: $run_time
          - id: brakes
            row: 8
            text: {en: It later brakes there, zh: 随后在区间内制动}
            all:
              - {point: signalling.in_section, is: true}
              - {point: signalling.ato_demand, below: 0 %}
            after: pulls
            within: $run_time
          - id: through
            row: 8
            text: {en: The train leaves the section, zh: 列车驶出区间}
            point: signalling.in_section
            is: false
            after: brakes
            within: $run_time
          - id: gentle
            row: 8
            text: {en: All the while its demand stays within $rain_effort, zh: 其间级位始终在 $rain_effort 内}
            point: signalling.ato_demand
            between: $rain_effort
            after: pulls
            until: through
      - action: {en: Cancel the mode for $section, zh: 取消 $section 的雨雪模式}
        do: {command: signalling.cancel_rain_mode}
        expect:
          - id: cancelled
            row: 7
            text: {en: It no longer applies, zh: 该区间恢复正常}
            point: signalling.rain_mode
            becomes: false
            within: $response_time
      - action: {en: Set the mode for the whole line, zh: 对全线设置雨雪模式}
        do: {command: signalling.set_line_rain_mode}
        expect:
          - id: line-set
            row: 6
            text: {en: "It applies line-wide, $section included", zh: 全线生效，包括 $section}
            all:
              - {point: signalling.line_rain_mode, is: true}
              - {point: signalling.rain_mode, is: true}
            within: $response_time
      - action: {en: Cancel it, zh: 将其取消}
        do: {command: signalling.cancel_line_rain_mode}
        expect:
          - id: line-cancelled
            row: 7
            text: {en: It applies nowhere, zh: 全线恢复正常}
            all:
              - {point: signalling.line_rain_mode, is: false}
              - {point: signalling.rain_mode, is: false}
            within: $response_time
