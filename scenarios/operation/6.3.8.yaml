id: 6.3.8
family: operation
title: {en: On-board processing of trackside data, zh: 车载处理轨旁信息的时间}
source: {standard: DBJ33-FAO, table: 6.3.8}
duration: 10 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.cc_orders_brake, is: false}
steps:
  - action: {en: Have the ZC order an emergency brake, zh: 使 ZC 下发紧急制动}
    do: {command: signalling.inject_train_fault, args: {fault: zc_brake_order}}
    expect:
      - id: received
        text: {en: The order reaches the CC, zh: 命令到达 CC}
        point: signalling.brake_order_received
        becomes: true
        within: $response_time
      - id: braked
        text: {en: It puts out the emergency brake command in time, zh: CC 按时输出紧急制动命令}
        point: signalling.cc_orders_brake
        becomes: true
        after: received
        within: $onboard_processing_time
        indicator: onboard_processing
