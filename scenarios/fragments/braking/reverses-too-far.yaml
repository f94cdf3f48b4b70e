# Rows 1 to 6.
fragment: reverses-too-far
args: [mode]
steps:
  - {use: cab-in-mode, with: {mode: $mode}}
  - action: {en: Reverse further than is allowed, zh: 退行超过允许距离}
    do:
      - {command: vehicle.turn_on, args: {switch: reverse_selected}}
      - {command: vehicle.drive_back, args: {distance: $reversing_distance}}
    expect:
      - {use: emergency-stop, with: {row: 1, within: $departure_window}}
      - {use: brake-explained, with: {row: 2, reason: reversed_too_far}}
      - {use: brake-on-dmi, with: {row: 3, reason: reversed_too_far}}
      - {use: brake-keeps-both, first_row: 4, with: {mode: $mode}}
  - action: {en: Press the confirm button with the handle still in reverse, zh: 方向手柄仍在向后位时按确认按钮}
    do: {command: signalling.acknowledge_brake}
    expect:
      - {id: holds, row: 6, text: {en: The brake stays on, zh: 制动不缓解}, point: vehicle.emergency_brake, is: true,
         for: $response_time}
  - action: {en: Take the handle out of reverse, zh: 将方向手柄移出向后位}
    do: {command: vehicle.turn_off, args: {switch: reverse_selected}}
  - {use: brake-acknowledged, with: {row: 6}}
