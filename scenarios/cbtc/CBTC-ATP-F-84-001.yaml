id: CBTC-ATP-F-84-001
family: cbtc
title: {en: Unmanned turn-back, zh: 无人驾驶折返}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-84, case: CBTC-ATP-F-84-001, class: II}
note: {en: Optional in the standard., zh: 标准列为选测项。}
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {kind: section, from: platform.section}
  - {role: departure, kind: platform, from: platform.next}
duration: 15 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: departure}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_rear_turnback}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.on_mark, is: true}
steps:
  - action: {en: Set the route onto the turn-back track, zh: 办理折入进路}
    do: {command: signalling.set_exit_route}
    expect:
      - {use: dmi-shows-berthed}
      - {use: turnback-offered}
      - id: route-in
        text: {en: The route is locked and its signal clear, zh: 进路锁闭，信号开放}
        all:
          - {point: signalling.exit_route_set, is: true}
          - {point: signalling.exit_signal_clear, is: true}
        within: $route_time
  - action: {en: Press the turn-back button in the cab, zh: 按司机室的折返按钮}
    do: {command: vehicle.press_turnback_button}
    expect:
      - id: begun
        text: {en: The turn-back is under way, zh: 折返流程开始}
        point: signalling.dmi_turnback
        becomes: running
        within: $response_time
  - action: {en: Take the key out and press the platform's turn-back button, zh: 关闭钥匙，按站台的折返按钮}
    do:
      - {command: vehicle.turn_off, args: {switch: driver_key}}
      - {command: signalling.press_turnback_button}
    expect:
      - id: sets-off
        text: {en: The train leaves by itself, zh: 列车自行驶离站台}
        all:
          - {point: vehicle.speed, above: 5 km/h}
          - {point: signalling.in_platform, is: false}
        within: $departure_window
      - id: stands
        text: {en: It stops on the mark of the turn-back track, zh: 列车在折返线停准}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.stop_error, between: $stop_window}
        after: sets-off
        within: $run_time
      - id: changes-ends
        text: {en: It changes ends by itself, zh: 列车自行换端}
        point: signalling.leading_cab
        becomes: TC2
        after: stands
        within: $change_ends_time
  - action: {en: Set the route out of the turn-back track, zh: 办理折出进路}
    do: {command: signalling.set_entry_route, of: departure}
    expect:
      - {use: route-out-of-turnback}
      - id: arrives
        text: {en: The train runs to the mark of $departure by itself, zh: 列车自行驶至 $departure 停准}
        all:
          - {point: signalling.stopped_at_platform, of: departure, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
      - {use: opens-at-departure-platform, with: {within: $run_time}}
  - action: {en: Turn the key in the cab that now leads, zh: 打开新激活端的钥匙}
    do: {command: vehicle.turn_on, args: {switch: driver_key}}
    expect:
      - id: ends
        text: {en: The turn-back is over, zh: 折返结束}
        point: signalling.dmi_turnback
        becomes: none
        within: $response_time
      - id: keeps-level
        text: {en: The train is still at level CBTC, zh: 列车仍为 CBTC 级别}
        all:
          - {point: signalling.control_level, is: CBTC}
          - {point: signalling.driving_mode, one_of: [CM, ATO]}
        after: ends
        within: $response_time
        for: $response_time
