id: D.21.1
family: fault
title: {en: Handling a civil defence gate without proof, zh: 人防门失去表示的处置}
source: {standard: DBJ33-FAO, table: D.21.1}
duration: 30 min
note:
  en: The signalling does not watch this gate, so only the dispatcher can stop a train. The gate itself stays open.
  zh: 信号系统不监督人防门，只能由行调使列车停车。门体始终保持打开。
subjects:
  - train
  - civil_gate
  - {kind: section, from: civil_gate.section}
setup:
  - {command: signalling.place_in_section}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: iscs.civil_gate_symbol, is: proved, within: $alarm_time}
  - {point: iscs.civil_gate_camera, args: {camera: gate}, is: false, within: $video_time}
steps:
  - action: {en: "As the train approaches, break the fully-open contact of $civil_gate", zh: 列车接近时断开 $civil_gate 的“开到位”接点}
    do: {command: iscs.break_civil_gate_proof}
    expect:
      - use: both-iscs-alarm
        with:
          id: alarm
          row: 1
          kind: civil_gate
          alarm: civil_gate_unproved
          text: {en: The central and the station's ISCS report the gate, zh: 中央、车站 ISCS 均对该门报警}
      - {use: gate-symbol, with: {row: 1, kind: civil_gate}}
      - {use: both-iscs-video, with: {row: 2, kind: civil_gate, camera: gate, named: $civil_gate}}
  - action: {en: The dispatcher brakes the approaching train at once, zh: 行调立即远程制动接近的列车}
    do: {command: signalling.apply_remote_brake}
    expect:
      - {use: braked-and-kept, with: {row: 4}}
  - action: {en: The centre and the station deal with the gate, zh: 中心与车站处置该门}
    expect:
      - id: judged
        row: 3
        discipline: operations
        text: {en: Dispatcher and station tell the gate's state from the alarm and the video, zh: 行调、站务凭报警和视频判明门的状态}
      - id: inspected
        row: 5
        discipline: operations
        text: {en: Station staff go and look when the dispatcher tells them to, zh: 站务按行调要求到场查看}
      - id: repair
        row: 6
        discipline: operations
        text: {en: The maintenance dispatcher sends a team to the gate, zh: 维调派人检修该门}
