# The gap detector as the interlocking works it.
adapter: psd

points:
  gap_detector_started:
    of: platform
    type: bool
    text: {en: The gap detector runs on the interlocking's order, zh: 间隙探测按联锁命令运行}

commands:
  bypass_gap_detector:
    of: platform
    text: {en: Bypass the gap detector of $platform, zh: 旁路 $platform 的间隙探测}
    undo: restore_gap_detector
  restore_gap_detector:
    of: platform
    text: {en: End the bypass of the gap detector of $platform, zh: 取消 $platform 间隙探测的旁路}
    readback: {point: signalling.gap_bypassed, is: false}
