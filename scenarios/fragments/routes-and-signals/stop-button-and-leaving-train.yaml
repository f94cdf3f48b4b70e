fragment: stop-button-and-leaving-train
args: [mode]
steps:
  - action: {en: Run into $platform in $mode, zh: 以 $mode 驶入 $platform}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: dmi-shows-berthed}
      - id: no-brake
        text: {en: There is no emergency brake, zh: 不发生紧急制动}
        point: vehicle.emergency_brake
        is: false
        throughout: true
  - action: {en: "Press the emergency stop, then try to start", zh: 按下急停后尝试动车}
    do:
      - {command: signalling.press_emergency_stop}
      - {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - id: held
        text: {en: The emergency brake applies or traction is cut, zh: 紧急制动施加或牵引被切除}
        any:
          - {point: vehicle.emergency_brake, is: true}
          - {point: vehicle.traction_blocked, is: true}
        within: $response_time
      - id: stays
        text: {en: The train does not move, zh: 列车不动}
        point: vehicle.speed
        at_most: 0 km/h
        for: $watch_time
  - {use: stop-button-reset, prefix: standing}
  - {use: routed-out-of-platform, with: {mode: $mode}}
  - action: {en: Press the emergency stop, zh: 按下急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - {use: atp-brakes, with: {within: $brake_order_time}}
  - {use: stop-button-reset, prefix: leaving}
  - action: {en: Go on in $mode until the tail is out, zh: 以 $mode 继续运行至车尾出清站台}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: leaves-the-platform, with: {mode: $mode}}
  - action: {en: Press the emergency stop again, zh: 再次按下急停按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - id: pressed
        text: {en: It is in force, zh: 急停生效}
        point: signalling.emergency_stop_pressed
        becomes: true
        within: $response_time
      - id: runs-on
        text: {en: The train runs on unbraked, zh: 列车不受影响继续运行}
        all:
          - {point: vehicle.emergency_brake, is: false}
          - {point: vehicle.speed, above: 5 km/h}
        for: $watch_time
