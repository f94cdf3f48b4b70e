# Rows 1 and 2. `resume` is the fragment in which the train goes on.
fragment: emergency-door-bypassed
args: [resume]
steps:
  - action: {en: Find the door by its lamp and switch it to bypass, zh: 按状态灯找到该门，转到“旁路”}
    do: {command: psd.bypass_emergency_door, args: {door: $emergency_door}}
    expect:
      - id: bypassed
        row: 1
        text: {en: The door is out of the safety loop, zh: 该门退出安全回路}
        point: psd.emergency_door_bypassed
        args: {door: $emergency_door}
        becomes: true
        within: $response_time
      - {use: psd-loop-made, with: {row: 1}}
  - {use: $resume, with: {row: 2}}
