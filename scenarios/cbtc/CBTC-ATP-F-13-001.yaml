id: CBTC-ATP-F-13-001
family: cbtc
title: {en: No release of the emergency brake before the stand, zh: 紧急制动须保持到停车}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-13, case: CBTC-ATP-F-13-001, class: I}
subjects:
  - train
  - {kind: section, where: {use: running}}
duration: 8 min
setup:
  - {command: signalling.place_standing_in_section}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: vehicle.start_in, args: {mode: CM}}
requires:
  - {point: vehicle.speed, above: 55 km/h, within: $departure_window}
steps:
  - action: {en: Cause a fault for which the ATP brakes, zh: 注入使 ATP 紧急制动的故障}
    do: {command: signalling.inject_train_fault, args: {fault: cc_brake_demand}}
    expect:
      - id: brakes
        text: {en: The emergency brake applies, zh: 紧急制动施加}
        point: vehicle.emergency_brake
        becomes: true
        within: $response_time
      - {use: atp-brake-icon}
  - action: {en: "While the train still moves, clear the fault and acknowledge", zh: 趁列车未停，清除故障并按确认按钮}
    do:
      - {command: signalling.clear_train_fault, args: {fault: cc_brake_demand}}
      - {command: signalling.acknowledge_brake}
    expect:
      - {id: in-time, text: {en: The train was still moving, zh: 此时列车仍在运动}, point: vehicle.speed, above: 0 km/h}
      - id: stands
        text: {en: It comes to a stand, zh: 列车停稳}
        point: vehicle.speed
        at_most: 0 km/h
        within: $stopping_time
      - id: stays-on
        text: {en: The brake stays on until then, zh: 停稳前制动不缓解}
        any:
          - {point: vehicle.emergency_brake, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        until: stands
  - action: {en: "At the stand, acknowledge again", zh: 停稳后再按确认按钮}
    do: {command: signalling.acknowledge_brake}
    expect:
      - id: releases
        text: {en: The brake is released, zh: 紧急制动缓解}
        point: vehicle.emergency_brake
        is: false
        within: $response_time
