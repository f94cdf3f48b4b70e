id: B.22.1-1
family: fault
title: {en: Creep mode, zh: 列车蠕动模式}
source: {standard: DBJ33-FAO, table: B.22.1-1}
duration: 20 min
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: signalling-network
    title: {en: Network to the signalling lost, zh: 车辆与信号网络中断}
    steps:
      - use: creep-run
        prefix: cc
        with: {fault: tcms_link_down, network: {en: vehicle and signalling, zh: 车辆与信号}}
      - action: {en: The train stands at the platform, zh: 列车停在站台}
        expect:
          - {use: doors-open, with: {id: cc-open, row: 7, after: cc-arrives}}
          - {use: doors-stay-open, with: {id: cc-held, row: 8, after: cc-open}}
  - id: brake-network
    title: {en: Network to the brakes lost, zh: 制动网络中断}
    steps:
      - use: creep-run
        prefix: brake
        first_row: 9
        with: {fault: brake_network_down, network: {en: TCMS and brakes, zh: 列车控制系统与制动系统}}
      - action: {en: The train stands at the platform, zh: 列车停在站台}
        expect:
          - id: brake-open
            discipline: signalling
            text: {en: Train and platform doors open by themselves, zh: 车门、站台门自动开启}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
            after: brake-arrives
            within: $door_time
          - {use: doors-stay-open, with: {id: brake-held, row: 15, after: brake-open}}
