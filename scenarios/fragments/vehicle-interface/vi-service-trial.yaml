fragment: vi-service-trial
steps:
  - action: {en: Go from full traction to full service brake, zh: 由满牵引转全常用制动}
    do: &brake {command: vi.request, args: {request: brake, current: 19 mA}}
    expect:
      - id: request
        text: &edge {en: The brake request appears; times count from here, zh: 制动请求出现，由此起算}
        point: vi.ato_brake
        becomes: active
        within: $vi_signal_time
      - id: cycle
        text: {en: Traction starts to fall within $vi_command_cycle, zh: 牵引在 $vi_command_cycle 内开始下降}
        point: vi.tractive_effort
        below: $vi_full_effort
        after: request
        within: $vi_command_cycle
      - id: fall
        text: {en: It is gone within a further $vi_traction_fall, zh: 此后 $vi_traction_fall 内降至零}
        point: vi.tractive_effort
        at_most: $vi_no_effort
        after: cycle
        within: $vi_traction_fall
      - id: dead-time
        text: {en: The brake is working $vi_brake_dead_time after that, zh: 再过 $vi_brake_dead_time 制动已起效}
        point: vi.service_effort
        above: $vi_no_effort
        after: fall
        within: $vi_brake_dead_time
      - id: starts  # it may start before traction has gone, so its rise cannot count from dead-time
        text: {en: The brake starts; its rise counts from here, zh: 制动起效，上升时间由此起算}
        point: vi.service_effort
        above: $vi_no_effort
        after: request
        within: $vi_traction_to_brake
      - id: rise
        text: {en: It rises to full within $vi_brake_rise, zh: 制动在 $vi_brake_rise 内升至满值}
        point: vi.service_effort
        at_least: $vi_full_effort
        after: starts
        within: $vi_brake_rise
      - id: in-all
        text: {en: The whole change takes at most $vi_traction_to_brake, zh: 全过程不超过 $vi_traction_to_brake}
        point: vi.service_effort
        at_least: $vi_full_effort
        after: request
        within: $vi_traction_to_brake
  - action: {en: Coast, zh: 转为惰行}
    do: {command: vi.request, args: {request: coast, current: 4 mA}}
    expect:
      - id: coasting
        text: {en: Neither traction nor brake is left, zh: 牵引与制动均已消失}
        all: [{point: vi.service_effort, at_most: $vi_no_effort}, {point: vi.tractive_effort, at_most: $vi_no_effort}]
        within: $vi_signal_time
        critical: true
  - action: {en: Go from coasting to full service brake, zh: 由惰行转全常用制动}
    do: *brake
    expect:
      - {id: second-request, text: *edge, point: vi.ato_brake, becomes: active, within: $vi_signal_time}
      - id: from-coasting
        text: {en: The brake is full within $vi_coast_to_brake, zh: 制动在 $vi_coast_to_brake 内达到满值}
        point: vi.service_effort
        at_least: $vi_full_effort
        after: second-request
        within: $vi_coast_to_brake
      - id: rate
        text: {en: The train slows at $vi_service_rate or more, zh: 减速度保持在 $vi_service_rate 以上}
        point: vi.deceleration
        at_least: $vi_service_rate
        after: from-coasting
        until: slow
      - id: slow
        text: {en: It comes down to 10 km/h, zh: 列车降至 10 km/h}
        point: vi.speed
        at_most: 10 km/h
        after: second-request
        within: $vi_stopping_time
