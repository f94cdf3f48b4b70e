fragment: doors-answer-their-side
args: [mode]
steps:
  - {use: driven-onto-mark, with: {mode: $mode}}
  - {use: open-button-refused, with: {side: $off_side, name: {en: off side, zh: 非站台侧}}}
  - {use: opened-from-cab}
  - action: {en: The dwell runs out, zh: 停站时间结束}
    expect:
      - id: dmi-open
        text: {en: The DMI shows the doors open, zh: DMI 显示车门打开}
        point: signalling.dmi_door_status
        is: open
        within: $response_time
      - id: prompt
        text: {en: It asks for them to be closed, zh: DMI 提示关门}
        point: signalling.dmi_close_prompt
        becomes: true
        within: $longest_dwell
  - action: {en: Press the close button for the off side, zh: 按非站台侧的关门按钮}
    do: {command: vehicle.press_close_doors, args: {side: $off_side}}
    expect:
      - id: stay-open
        text: {en: The doors at the platform stay open, zh: 站台侧车门保持打开}
        point: vehicle.doors_open
        is: true
        for: $response_time
  - action: {en: Press the close button on the platform side, zh: 按站台侧的关门按钮}
    do: {command: vehicle.press_close_doors, args: {side: $platform_side}}
    expect:
      - {use: both-sets-shut-together}
      - id: dmi-locked
        text: {en: The DMI shows them closed and locked, zh: DMI 显示车门关闭并锁好}
        point: signalling.dmi_door_status
        becomes: closed
        within: $door_time
