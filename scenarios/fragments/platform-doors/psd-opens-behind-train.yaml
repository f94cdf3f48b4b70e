fragment: psd-opens-behind-train
args: [mode]
steps:
  - action: {en: Open both sets of doors from the cab, zh: 在司机室联动开门}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - {use: both-sets-open-together}
      - id: opening-no-brake
        text: {en: There is no emergency brake, zh: 不发生紧急制动}
        point: vehicle.emergency_brake
        is: false
        throughout: true
  - action: {en: Close them, zh: 联动关门}
    do: {command: vehicle.press_close_doors, args: {side: $platform_side}}
    expect:
      - {use: both-sets-shut-together}
      - id: closing-no-brake
        text: {en: There is no emergency brake, zh: 不发生紧急制动}
        point: vehicle.emergency_brake
        is: false
        throughout: true
  - {use: routed-out-of-platform, with: {mode: $mode}}
  - action: {en: Open the platform doors, zh: 打开站台门}
    do: {command: psd.operate_panel, args: {panel: psl, order: open}}
    expect:
      - {use: atp-brakes, with: {within: $brake_order_time}}
  - action: {en: Release the interlock of the platform doors, zh: 操作站台门互锁解除}
    do: {command: psd.release_interlock}
    expect:
      - id: bypassed
        text: {en: The PSL shows the release, zh: PSL 显示互锁解除}
        point: psd.interlock_released
        becomes: true
        within: $response_time
  - {use: brake-released-in-cab}
  - action: {en: Go on in $mode, zh: 以 $mode 继续运行}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: leaves-the-platform, with: {mode: $mode}}
