id: CBTC-ATP-F-57-001
family: cbtc
title: {en: A door unlocks on the move in RM, zh: RM 模式运行中车门失去锁闭}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-57, case: CBTC-ATP-F-57-001, class: I}
subjects:
  - train
  - {kind: section, where: {use: running}}
duration: 6 min
setup:
  - {command: signalling.place_standing_in_section}
  - {command: signalling.hand_to_driver, args: {level: IL, mode: RM}}
  - {command: vehicle.start_in, args: {mode: RM}}
requires:
  - {point: signalling.driving_mode, is: RM}
  - {point: vehicle.switch_on, args: {switch: door_bypass}, is: false}
  - {point: vehicle.speed, above: 15 km/h, within: $departure_window}
steps:
  - action: {en: Break the door loop, zh: 断开车门回路}
    do: {command: vehicle.inject_fault, args: {fault: door_loop_open}}
    expect:
      - id: reacts
        text: {en: Traction is cut or the emergency brake applies, zh: 牵引被切除或紧急制动施加}
        any:
          - {point: vehicle.traction_blocked, is: true}
          - {point: vehicle.emergency_brake, is: true}
        within: $response_time
        for: 5 s
