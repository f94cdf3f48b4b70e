id: B.35.1-1
family: fault
title: {en: A civil defence gate loses its proof, zh: 人防门状态丢失联动}
source: {standard: DBJ33-FAO, table: B.35.1-1}
duration: 10 min
subjects: [civil_gate]
requires:
  - {point: iscs.civil_gate_alarm, args: {alarm: civil_gate_unproved}, is: false, within: $alarm_time}
  - {point: iscs.civil_gate_camera, args: {camera: gate}, is: false, within: $video_time}
steps:
  - action: {en: Break the fully-open contact of $civil_gate, zh: 断开 $civil_gate 的“开到位”接点}
    do: {command: iscs.break_civil_gate_proof}
    expect:
      - {use: both-iscs-video, with: {row: 1, kind: civil_gate, camera: gate, named: $civil_gate}}
      - use: both-iscs-alarm
        with:
          id: alarm
          row: 2
          kind: civil_gate
          alarm: civil_gate_unproved
          text: {en: The central and the station's ISCS report the gate, zh: 中央、车站 ISCS 均对该门报警}
  - action: {en: Restore the contact, zh: 恢复该接点}
    do: {command: iscs.restore_civil_gate_proof}
    expect:
      - use: both-iscs-alarm
        with:
          id: alarm-gone
          row: 3
          kind: civil_gate
          alarm: civil_gate_unproved
          shown: false
          text: {en: The alarm leaves both workstations, zh: 两处报警均消除}
