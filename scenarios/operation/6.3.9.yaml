id: 6.3.9
family: operation
title: {en: Emergency brake after an on-board fault, zh: 车载故障后的紧急制动延时}
source: {standard: DBJ33-FAO, table: 6.3.9}
duration: 10 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.cc_orders_brake, is: false}
steps:
  - action: {en: Fail the ATO, zh: 使 ATO 故障}
    do: {command: signalling.inject_train_fault, args: {fault: ato_fault}}
    expect:
      - id: recognised
        text: {en: The CC recognises the fault, zh: CC 识别出故障}
        point: signalling.cc_fault_detected
        becomes: true
        within: $response_time
      - id: braked
        text: {en: It puts out the emergency brake command in time, zh: CC 按时输出紧急制动命令}
        point: signalling.cc_orders_brake
        becomes: true
        after: recognised
        within: $fault_brake_time
        indicator: fault_brake
