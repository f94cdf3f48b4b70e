# End doors, emergency doors and the detector in the gap between train and platform doors.
adapter: psd

enums:
  platform_end:
    head: {en: head, zh: 头端}
    tail: {en: tail, zh: 尾端}
  alarm:
    end_door_open: {en: end door open, zh: 端门打开}
    emergency_door_unlocked: {en: emergency door not locked, zh: 应急门未锁闭}
    gap: {en: gap detector tripped, zh: 间隙检测报警}
  psd_fault:
    gap_detector_fault: {en: gap detector out of order, zh: 间隙检测装置故障}
  psd_door_fault:
    emergency_door_unlocked: {en: the emergency door is not locked, zh: 应急门未锁闭}

points:
  end_door_open:
    of: platform
    type: bool
    args: {end: {type: enum, values: platform_end}}
    text: {en: The PSA shows the $end end door open, zh: PSA 显示$end端门打开}
    text_false: {en: The PSA does not show the $end end door open, zh: PSA 未显示$end端门打开}
  emergency_door_lamp:
    of: platform
    type: enum
    values: psd_lamp
    args: {door: {type: text}}
    text: {en: The status lamp of emergency door $door, zh: $door 号应急门的状态灯}
  emergency_door_bypassed:
    of: platform
    type: bool
    args: {door: {type: text}}
    text: {en: Emergency door $door is out of the safety loop, zh: $door 号应急门已退出安全回路}
    text_false: {en: Emergency door $door is in the safety loop, zh: $door 号应急门未被旁路}

commands:
  open_end_door:
    of: platform
    args: {end: {type: enum, values: platform_end}}
    text: {en: Open the $end end door of $platform, zh: 打开 $platform $end端门}
    undo: close_end_door
  close_end_door:
    of: platform
    args: {end: {type: enum, values: platform_end}}
    text: {en: Close the $end end door of $platform, zh: 关闭 $platform $end端门}
    readback: {point: end_door_open, is: false}
  bypass_emergency_door:
    of: platform
    args: {door: {type: text}}
    text: {en: Switch emergency door $door of $platform to bypass, zh: 将 $platform 的 $door 号应急门转到“旁路”}
    undo: restore_emergency_door
    hazard: true
  restore_emergency_door:
    of: platform
    args: {door: {type: text}}
    text: {en: Take emergency door $door of $platform off bypass, zh: 取消 $platform 的 $door 号应急门的旁路}
    readback: {point: emergency_door_bypassed, is: false}
  block_gap_detector:
    of: platform
    text: {en: Block the beam of the gap detector at $platform, zh: 遮挡 $platform 的间隙检测装置}
    undo: unblock_gap_detector
  unblock_gap_detector:
    of: platform
    text: {en: Clear the gap detector at $platform, zh: 移开 $platform 间隙检测装置前的遮挡}
