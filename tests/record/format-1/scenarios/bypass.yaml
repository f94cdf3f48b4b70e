id: bypass
family: fault
title: {en: Bypass raises an alarm, zh: 旁路报警}
subjects: [train]
steps:
  - action: Bypass the loop
    do: {command: rig.bypass}
    expect:
      - {id: alarm, text: The alarm shows, point: rig.alarm, is: true}
      - {id: slow, text: The train is slow, point: rig.speed, at_most: $rig_speed}
  - action: Sound the horn
    do: {command: rig.horn}
    expect:
      - {id: still, text: The alarm stays, point: rig.alarm, is: true}
