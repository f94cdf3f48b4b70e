fragment: turns-in-platform-in-cm
args: [level]
steps:
  - action: {en: Drive into $platform, zh: 驾驶列车驶入 $platform}
    do: {command: vehicle.start_in, args: {mode: CM}}
    expect:
      - {use: dmi-shows-berthed}
      - {use: doors-released}
      - {use: turnback-offered}
  - action: {en: Press the open button on the platform side, zh: 按站台侧的开门按钮}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - id: open
        text: {en: The DMI shows both sets of doors open, zh: DMI 显示车门和站台门均已打开}
        all:
          - {point: signalling.dmi_door_status, is: open}
          - {point: signalling.dmi_psd_status, is: open}
        within: $door_time
  - {use: cab-given-up}
  - action: {en: Set the route back out of $platform on the ATS, zh: 在 ATS 上办理 $platform 的反向发车进路}
    do: {command: signalling.set_exit_route}
    expect:
      - {id: route, text: {en: It is locked, zh: 进路锁闭}, point: signalling.exit_route_set, is: true, within: $route_time}
  - {use: far-cab-taken, with: {level: $level, modes: [CM]}}
  - action: {en: Press this cab's close button on the platform side, zh: 按该端站台侧的关门按钮}
    do: {command: vehicle.press_close_doors, args: {side: $off_side}}
    expect:
      - id: closed
        text: {en: The DMI shows both sets of doors closed, zh: DMI 显示车门和站台门均已关闭}
        all:
          - {point: signalling.dmi_door_status, is: closed}
          - {point: signalling.dmi_psd_status, is: closed}
        within: $door_time
      - id: signal
        text: {en: The route's signal is clear, zh: 该进路的信号开放}
        point: signalling.exit_signal_clear
        is: true
        after: closed
        within: $response_time
  - {use: leaves-after-turning, with: {level: $level, mode: CM}}
