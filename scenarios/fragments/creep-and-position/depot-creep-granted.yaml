# Rows 1 to 3: a network fails in the depot, and the depot's dispatcher grants creep mode.
fragment: depot-creep-granted
args: [fault, network]
steps:
  - action: {en: Cut the network between $network, zh: 断开$network之间的网络}
    do: {command: vehicle.inject_fault, args: {fault: $fault}}
    expect:
      - id: alarm
        row: 1
        text: {en: The depot ATS raises an alarm, zh: 车场 ATS 报警}
        point: signalling.local_train_alarm
        args: {alarm: train_network}
        becomes: true
        within: $alarm_time
      - id: asks
        row: 2
        text: {en: It shows the request to creep, zh: 车场 ATS 弹出蠕动申请}
        point: signalling.local_prompt
        args: {prompt: creep}
        becomes: true
        within: $stopping_time
  - action: {en: Grant it on the depot ATS, zh: 在车场 ATS 上同意}
    do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
    expect:
      - {id: granted, row: 3, text: {en: The train enters CAM, zh: 列车进入 CAM}, point: signalling.driving_mode,
         becomes: CAM, within: $response_time}
