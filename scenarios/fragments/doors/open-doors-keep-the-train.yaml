fragment: open-doors-keep-the-train
args: [at]
steps:
  - action: {en: Open the doors on the side that the DMI shows, zh: 打开 DMI 提示一侧的车门}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - {id: open, text: {en: They open, zh: 车门打开}, point: vehicle.doors_open, becomes: true, within: $door_time}
  - action: {en: "Close the platform doors alone, at the PSL", zh: 用 PSL 单独关闭站台门}
    do: {command: psd.operate_panel, of: $at, args: {panel: psl, order: close}}
    expect:
      - id: signal
        text: {en: "The exit signal is clear, with the train doors still open", zh: 出站信号开放，车门仍开着}
        all:
          - {point: signalling.exit_signal_clear, of: $at, is: true}
          - {point: vehicle.doors_open, is: true}
        within: $door_time
  - action: {en: Push the traction handle, zh: 推牵引手柄}
    do: {command: vehicle.start_in, args: {mode: CM}}
    expect:
      - id: cut
        text: {en: Traction is cut, zh: 牵引被切除}
        point: vehicle.traction_blocked
        is: true
        within: $response_time
        for: $response_time
      - id: stays
        text: {en: The train does not move, zh: 列车不动}
        point: vehicle.speed
        at_most: 0 km/h
        for: $watch_time
