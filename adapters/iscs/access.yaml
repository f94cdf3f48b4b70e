# The card-operated door into the area of an SPKS.
adapter: iscs

enums:
  alarm:
    access_door_open: {en: access door open, zh: 通道门打开}
  access_fault:
    lock_power_off: {en: no power to the locks, zh: 门锁失电}
    reader_fault: {en: card reader out of order, zh: 读卡器故障}

points:
  access_door_unlocked:
    of: spks
    type: bool
    text: {en: The access door of $spks is unlocked, zh: $spks 的通道门已解锁}
    text_false: {en: The access door of $spks is locked, zh: $spks 的通道门保持锁闭}
  access_door_open:
    of: spks
    type: bool
    text: {en: The ISCS shows the access door of $spks open, zh: ISCS 显示 $spks 的通道门打开}
    text_false: {en: The ISCS does not show the access door of $spks open, zh: ISCS 未显示 $spks 的通道门打开}
  spks_alarm:
    of: spks
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS reports for the area of $spks: $alarm", zh: 中央 ISCS 对 $spks 区域报：$alarm}
    text_false: {en: "The central ISCS does not report for the area of $spks: $alarm", zh: 中央 ISCS 对 $spks 区域未报：$alarm}
  local_spks_alarm:
    of: spks
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ISCS reports for the area of $spks: $alarm", zh: 车站或车场 ISCS 对 $spks 区域报：$alarm}
    text_false:
      en: "The station or depot ISCS does not report for the area of $spks: $alarm"
      zh: 车站或车场 ISCS 对 $spks 区域未报：$alarm
  spks_area_camera:
    of: spks
    type: bool
    text: {en: The monitor shows the area of $spks, zh: 监视器显示 $spks 区域的图像}
    text_false: {en: The monitor does not show the area of $spks, zh: 监视器未显示 $spks 区域的图像}
  access_fault_present:
    of: spks
    type: bool
    args: {fault: {type: enum, values: access_fault}}
    text: {en: "The access control has the fault: $fault", zh: 门禁存在故障：$fault}
    text_false: {en: "The access control does not have the fault: $fault", zh: 门禁无此故障：$fault}

commands:
  swipe_card: {of: spks, text: {en: Present a valid card at the access door of $spks, zh: 在 $spks 的通道门刷有效卡}}
  open_access_door:
    of: spks
    text: {en: Push the access door of $spks open, zh: 推开 $spks 的通道门}
    undo: close_access_door
  close_access_door:
    of: spks
    text: {en: Close the access door of $spks, zh: 关好 $spks 的通道门}
    readback: {point: access_door_open, is: false}
  view_spks_area: {of: spks, text: {en: Call up the cameras of the area of $spks, zh: 调看 $spks 区域的摄像机}}
  inject_access_fault:
    of: spks
    args: {fault: {type: enum, values: access_fault}}
    text: {en: "Simulate at the access door of $spks: $fault", zh: 在 $spks 的通道门模拟：$fault}
    undo: clear_access_fault
  clear_access_fault:
    of: spks
    args: {fault: {type: enum, values: access_fault}}
    text: {en: "Repair at the access door of $spks: $fault", zh: 修复 $spks 通道门的故障：$fault}
    readback: {point: access_fault_present, is: false}

params:
  relock_time:
    default: 30 s
    text: {en: Time for an access door to lock again after a card, zh: 刷卡后通道门重新上锁的时间}
    source: faoctl allowance; the standard sets none
