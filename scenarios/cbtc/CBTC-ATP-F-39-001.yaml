id: CBTC-ATP-F-39-001
family: cbtc
title: {en: A hold ends the movement authority, zh: 扣车时的移动授权}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-39, case: CBTC-ATP-F-39-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
duration: 15 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: ahead}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.set_exit_route}
  - {command: signalling.set_exit_route, of: ahead}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.driving_mode, is: CM}
  - {point: signalling.authority_end, is: beyond, within: $route_time}
steps:
  - action: {en: Hold $platform on the central ATS and drive in, zh: 在中央 ATS 上对 $platform 扣车，并驾驶列车进站}
    do:
      - {command: signalling.hold_platform}
      - {command: vehicle.start_in, args: {mode: CM}}
    expect:
      - id: cut-back
        text: {en: The authority ends at the exit signal, zh: 移动授权止于出站信号机}
        point: signalling.authority_end
        is: exit_signal
        within: $response_time
        until: arrives
      - id: arrives
        text: {en: The train stops on the mark, zh: 列车停准}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
  - action: {en: Cancel the hold, zh: 取消扣车}
    do: {command: signalling.release_platform}
    expect:
      - id: extends
        text: {en: The authority extends beyond the signal, zh: 移动授权越过出站信号机}
        point: signalling.authority_end
        becomes: beyond
        within: $response_time
  - action: {en: Drive on to $ahead, zh: 驾驶列车前往 $ahead}
    do: {command: vehicle.start_in, args: {mode: CM}}
    expect:
      - id: entering
        text: {en: "The train is running in, with the exit signal clear", zh: 列车正在进站，出站信号开放}
        all:
          - {point: signalling.in_platform, of: ahead, is: true}
          - {point: vehicle.speed, above: 5 km/h}
          - {point: signalling.exit_signal_clear, of: ahead, is: true}
        within: $run_time
  - action: {en: Hold $ahead now, zh: 此时对 $ahead 扣车}
    do: {command: signalling.hold_platform, of: ahead}
    expect:
      - id: signal-closes
        text: {en: Its exit signal closes, zh: 该站出站信号关闭}
        point: signalling.exit_signal_clear
        of: ahead
        becomes: false
        within: $response_time
      - id: stops
        text: {en: The train stops on the mark as usual, zh: 列车照常停准}
        point: signalling.on_mark
        is: true
        within: $run_time
      - id: no-brake
        text: {en: There is no emergency brake, zh: 不发生紧急制动}
        point: vehicle.emergency_brake
        is: false
        until: stops
