# The gap detector as the interlocking works it.
adapter: psd

points:
  gap_detector_started:
    of: platform
    type: bool
    text: {en: The gap detector runs on the interlocking's order, zh: 间隙检测按联锁命令运行}
    text_false: {en: The gap detector does not run on the interlocking's order, zh: 间隙检测未启动}

commands:
  bypass_gap_detector:
    of: platform
    text: {en: Bypass the gap detector of $platform, zh: 旁路 $platform 的间隙检测}
    undo: restore_gap_detector
  restore_gap_detector:
    of: platform
    text: {en: End the bypass of the gap detector of $platform, zh: 取消 $platform 间隙检测的旁路}
    readback: {point: signalling.gap_bypassed, is: false}
