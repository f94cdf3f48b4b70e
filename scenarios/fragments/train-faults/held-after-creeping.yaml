# Rows 1 and 2 of creep mode in B.18.1-2.
fragment: held-after-creeping
steps:
  - action:
      en: While the train runs between stations, cut the network between the TCMS and the CC
      zh: 列车在区间运行时，断开 TCMS 与 CC 的网络
    do:
      - {command: signalling.place_running}
      - {command: vehicle.inject_fault, args: {fault: tcms_link_down}}
    expect:
      - id: asks
        row: 1
        text: {en: The ATS shows the train's request to creep, zh: ATS 弹出该车的蠕动申请}
        point: signalling.prompt
        args: {prompt: creep}
        becomes: true
        within: $stopping_time
  - action: {en: Grant creep mode on the ATS, zh: 在 ATS 上同意蠕动}
    do: {command: signalling.answer, args: {prompt: creep, answer: confirm}}
    expect:
      - id: mode
        row: 1
        text: {en: The train enters CAM, zh: 列车进入 CAM}
        point: signalling.driving_mode
        becomes: CAM
        within: $response_time
      - use: held-at-next-stop
  - action:
      en: Restore the network, return the train to FAM and timetable its departure
      zh: 恢复网络，将列车转回 FAM，并重新安排发车时刻
    do:
      - {command: vehicle.clear_fault, args: {fault: tcms_link_down}}
      - {command: signalling.select_mode, args: {mode: FAM}}
      - {command: signalling.schedule_departure}
    expect:
      - {use: hold-ends, with: {close_row: 2, leave_row: 2}}
