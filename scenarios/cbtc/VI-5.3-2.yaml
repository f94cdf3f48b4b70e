id: VI-5.3-2
family: cbtc
title: {en: "Vehicle interface: ATO requests and the demand", zh: 车辆接口：ATO 工况与级位}
source: {standard: CAMET-04011.3, table: "6, 5.3.7"}
duration: 50 min
subjects: [train, cab]
note:
  en: For the wired form of these outputs. Currents outside the ATO's range need a loop calibrator in its place.
  zh: 适用于硬线方式。超出 ATO 输出范围的电流，用回路校验仪代替给出。
setup: {command: vi.run_up, args: {load: AW0, state: coasting}}
sections:
  - id: requests
    title: {en: The four combinations (table 6), zh: 四种组合（表 6）}
    steps:
      - for_each:
          - {request: brake, traction: inactive, brake: active, pulls: $vi_effort_0, brakes: $vi_effort_50, name: {en: braking, zh: 制动}}
          - {request: traction, traction: active, brake: inactive, pulls: $vi_effort_50, brakes: $vi_effort_0, name: {en: traction, zh: 牵引}}
          - {request: coast, traction: inactive, brake: inactive, pulls: $vi_effort_0, brakes: $vi_effort_0, name: {en: coasting, zh: 惰行}}
          - {request: invalid, traction: active, brake: active, pulls: $vi_effort_0, brakes: $vi_effort_50, name: {en: both at once, zh: 两线同时有效}}
        steps:
          - action: {en: "Request $item.name, at 11 mA", zh: 以 11 mA 输出：$item.name}
            do: {command: vi.request, args: {request: $item.request, current: 11 mA}}
            expect:
              - id: "${item.request}-wires"
                text: {en: The two wires show it and the loop carries 11 mA, zh: 两线组合正确，环路电流为 11 mA}
                all:
                  - {point: vi.ato_traction, is: $item.traction}
                  - {point: vi.ato_brake, is: $item.brake}
                  - {point: vi.demand_current, between: [10.72 mA, 11.28 mA]}  # 2 % of the range
                within: $vi_signal_time
              - {id: "${item.request}-read", text: {en: The vehicle reads it so, zh: 车辆判读一致}, point: vi.request_read, becomes: $item.request, within: $vi_signal_time}
              - id: "${item.request}-efforts"
                text: {en: "Traction is $item.pulls, the brake $item.brakes", zh: 牵引为 $item.pulls，制动为 $item.brakes}
                all: [{point: vi.tractive_effort, between: $item.pulls}, {point: vi.service_effort, between: $item.brakes}]
                within: $vi_signal_time
                for: 1 s
  - id: braking
    title: {en: Braking against the current, zh: 制动级位曲线}
    steps:
      - for_each: &line  # in an order in which each step changes the effort
          - {id: half, current: 11 mA, effort: $vi_effort_50}
          - {id: below, current: 2 mA, effort: $vi_effort_0}
          - {id: full, current: 18 mA, effort: $vi_effort_100}
          - {id: none, current: 4 mA, effort: $vi_effort_0}
          - {id: above, current: 20 mA, effort: $vi_effort_100}
          - {id: quarter, current: 7.5 mA, effort: $vi_effort_25}
        steps:
          - {use: vi-demand, prefix: brake-$item.id, with: {request: brake, point: vi.service_effort, current: $item.current, effort: $item.effort}}
      - {use: vi-demand, prefix: brake-over, with: {request: brake, point: vi.service_effort, current: 21 mA, effort: $vi_effort_100}}
  - id: motoring
    title: {en: Traction against the current, zh: 牵引级位曲线}
    steps:
      - action: {en: Brake to make room for traction, zh: 先行制动，为牵引留出速度余量}
        do: {command: vi.request, args: {request: brake, current: 18 mA}}
        expect:
          - {id: slowed, text: {en: The train is down to 20 km/h, zh: 列车降至 20 km/h}, point: vi.speed, at_most: 20 km/h, within: $vi_stopping_time, critical: true}
      - for_each: *line
        steps:
          - {use: vi-demand, prefix: traction-$item.id, with: {request: traction, point: vi.tractive_effort, current: $item.current, effort: $item.effort}}
      - {use: vi-demand, prefix: traction-over, with: {request: traction, point: vi.tractive_effort, current: 21 mA, effort: $vi_effort_0}}
