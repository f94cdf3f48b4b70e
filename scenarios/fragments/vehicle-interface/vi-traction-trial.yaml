fragment: vi-traction-trial
steps:
  - action: {en: Brake fully to make room for traction, zh: 全常用制动，为牵引留出速度余量}
    do: &brake {command: vi.request, args: {request: brake, current: 19 mA}}
    expect:
      - id: braking
        text: {en: The train is under full service brake at 50 km/h or less, zh: 列车以全常用制动降至 50 km/h 以下}
        all: [{point: vi.service_effort, at_least: $vi_full_effort}, {point: vi.speed, at_most: 50 km/h}]
        within: $vi_stopping_time
        critical: true
  - action: {en: Go from full service brake to full traction, zh: 由全常用制动转满牵引}
    do: &pull {command: vi.request, args: {request: traction, current: 19 mA}}
    expect:
      - id: request
        text: &edge {en: The traction request appears; times count from here, zh: 牵引请求出现，由此起算}
        point: vi.ato_traction
        becomes: active
        within: $vi_signal_time
      - id: from-braking
        text: {en: "Traction is full, the brake off, within $vi_brake_to_traction", zh: $vi_brake_to_traction 内制动缓解且牵引达到满值}
        all: [{point: vi.tractive_effort, at_least: $vi_full_effort}, {point: vi.service_effort, at_most: $vi_no_effort}]
        after: request
        within: $vi_brake_to_traction
      - id: pulling  # late or not, the next time can be measured only from full traction
        text: {en: The train is under full traction, zh: 列车处于满牵引}
        point: vi.tractive_effort
        at_least: $vi_full_effort
        within: 10 s
        critical: true
  - action: {en: Go from full traction to coasting, zh: 由满牵引转惰行}
    do: {command: vi.request, args: {request: coast, current: 4 mA}}
    expect:
      - {id: withdrawn, text: {en: The traction request ends, zh: 牵引请求撤销}, point: vi.ato_traction, becomes: inactive, within: $vi_signal_time}
      - id: to-coasting
        text: {en: Traction is gone within $vi_traction_to_coast, zh: 牵引在 $vi_traction_to_coast 内消失}
        point: vi.tractive_effort
        at_most: $vi_no_effort
        after: withdrawn
        within: $vi_traction_to_coast
      - {id: coasting, text: {en: The train is coasting, zh: 列车处于惰行}, point: vi.tractive_effort, at_most: $vi_no_effort, within: 10 s, critical: true}
  - action: {en: Go from coasting to full traction, zh: 由惰行转满牵引}
    do: *pull
    expect:
      - {id: second-request, text: *edge, point: vi.ato_traction, becomes: active, within: $vi_signal_time}
      - id: delay
        text: {en: Traction reaches 10 % within $vi_traction_delay, zh: 牵引在 $vi_traction_delay 内达到 10%}
        point: vi.tractive_effort
        at_least: 10 %
        after: second-request
        within: $vi_traction_delay
      - id: build-up
        text: {en: It is full within $vi_traction_build_up, zh: 牵引在 $vi_traction_build_up 内达到满值}
        point: vi.tractive_effort
        at_least: $vi_full_effort
        after: second-request
        within: $vi_traction_build_up
  - action: {en: Brake to a stop, zh: 常用制动至停车}
    do: *brake
    expect:
      - {id: electric, text: {en: The electric brake comes in, zh: 电制动投入}, point: vi.electric_brake, becomes: true, within: $vi_traction_to_brake}
      - id: hands-over
        text: {en: It hands over to the air brake, zh: 电制动退出，转为空气制动}
        point: vi.electric_brake
        is: false
        after: electric
        within: $vi_stopping_time
      - id: blending
        text: {en: The speed is then $vi_blending_speed, zh: 此时速度为 $vi_blending_speed}
        point: vi.speed
        between: $vi_blending_speed
        after: hands-over
