# Row 1. `sleep` is the command that would start the sleep.
fragment: no-sleep-in-cam
args: [sleep]
steps:
  - action: {en: Cut the network between TCMS and CC, zh: 断开 TCMS 与 CC 的网络}
    do: {command: vehicle.inject_fault, args: {fault: tcms_link_down}}
    expect:
      - id: asks
        row: 1
        text: {en: The ATS offers creep mode, zh: ATS 弹窗询问是否蠕动}
        point: signalling.prompt
        args: {prompt: creep}
        becomes: true
        within: $stopping_time
  - action: {en: Grant creep mode, zh: 同意蠕动}
    do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
    expect:
      - id: creeping
        row: 1
        text: {en: The train enters CAM, zh: 列车进入 CAM}
        point: signalling.driving_mode
        becomes: CAM
        within: $response_time
  - action: {en: Restore the network and start the sleep, zh: 恢复网络后发起休眠}
    do:
      - {command: vehicle.clear_fault, args: {fault: tcms_link_down}}
      - {command: $sleep}
    expect:
      - {use: fault-gone, with: {id: restored, row: 1, fault: tcms_link_down}}
      - id: stays-awake
        row: 1
        discipline: signalling
        text: {en: "The train stays powered, with its pantographs up", zh: 列车不断电、不降弓}
        all:
          - {point: vehicle.low_voltage_on, is: true}
          - {point: vehicle.pantographs_up, is: true}
        for: $sleep_time
