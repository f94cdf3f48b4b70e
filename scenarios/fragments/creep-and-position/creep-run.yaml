# Rows 1 to 6: a network fails between stations, and the train creeps until it `arrives` at the platform.
fragment: creep-run
args: [fault, network]
steps:
  - action: {en: "Between stations, cut the network between $network", zh: 列车在区间时断开$network之间的网络}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - id: brakes
        row: 1
        text: {en: The emergency brake applies and the DMI shows it, zh: 紧急制动施加，DMI 有显示}
        all:
          - {point: signalling.emergency_brake, is: true}
          - {point: vehicle.emergency_brake, is: true}
        within: $response_time
      - id: asks
        row: 2
        text: {en: The ATS shows the train's request to creep, zh: ATS 弹出该车的蠕动申请}
        point: signalling.prompt
        args: {prompt: creep}
        becomes: true
        within: $stopping_time
  - action: {en: Grant creep mode on the ATS, zh: 在 ATS 上同意蠕动}
    do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
    expect:
      - id: released
        row: 3
        text: {en: The emergency brake releases by itself, zh: 紧急制动自行缓解}
        point: signalling.emergency_brake
        becomes: false
        within: $response_time
      - id: mode
        row: 4
        text: {en: The DMI shows CAM, zh: DMI 显示 CAM}
        point: signalling.driving_mode
        becomes: CAM
        within: $response_time
      - id: ats-mode
        row: 5
        text: {en: The ATS shows creep mode, zh: ATS 显示蠕动模式}
        point: signalling.ats_driving_mode
        becomes: CAM
        within: $response_time
      - id: arrives
        row: 6
        text: {en: The train runs to the platform and stops on the mark, zh: 列车自行进站并停准}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
      - id: slow
        row: 6
        discipline: signalling
        text: {en: It never exceeds $creep_speed, zh: 全程不超过 $creep_speed}
        point: vehicle.speed
        at_most: $creep_speed
        until: arrives
      - id: no-brake
        row: 6
        text: {en: No further emergency brake, zh: 不再紧急制动}
        point: signalling.emergency_brake
        is: false
        after: released
        until: arrives
