id: D.39.1
family: fault
title: {en: Request to creep, zh: 列车申请蠕动}
source: {standard: DBJ33-FAO, table: D.39.1}
duration: 25 min
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: signalling
    title: {en: The signalling asks, zh: 由信号申请}
    steps:
      - action:
          en: Cause a major brake fault and cut the network between TCMS and CC
          zh: 模拟制动重故障，并断开 TCMS 与 CC 的网络
        do:
          - {command: vehicle.inject_fault, args: {fault: brake_major_fault}}
          - {command: vehicle.inject_fault, args: {fault: tcms_link_down}}
        expect:
          - id: brakes
            row: 1
            text: {en: The emergency brake stops the train, zh: 列车紧急制动停车}
            all:
              - {point: vehicle.emergency_brake, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $stopping_time
          - id: no-request
            row: 2
            text: {en: It does not ask to creep, zh: 列车不申请蠕动}
            point: signalling.prompt
            args: {prompt: creep}
            is: false
            after: brakes
            for: $watch_time
      - action: {en: Remove only the brake fault, zh: 只排除制动故障}
        do: {command: vehicle.clear_fault, args: {fault: brake_major_fault}}
        expect:
          - id: cc-asks
            row: 3
            text: {en: The ATS shows the request to creep, zh: ATS 弹出蠕动申请}
            point: signalling.prompt
            args: {prompt: creep}
            becomes: true
            within: $alarm_time
      - {use: creeps-to-platform, prefix: cc, first_row: 4}
  - id: vehicle
    title: {en: The vehicle asks, zh: 由车辆申请}
    steps:
      - action: {en: Cut the network between TCMS and brakes, zh: 断开 TCMS 与制动系统的网络}
        do: {command: vehicle.inject_fault, args: {fault: brake_network_down}}
        expect:
          - id: vehicle-asks
            row: 8
            text: {en: The ATS shows the request to creep, zh: ATS 弹出蠕动申请}
            point: signalling.prompt
            args: {prompt: creep}
            becomes: true
            within: $stopping_time
      - {use: creeps-to-platform, prefix: vehicle, first_row: 9}
