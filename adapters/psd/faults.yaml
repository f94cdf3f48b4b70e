# The safety loop, single doors with their local control boxes (LCB), the panels, and injected faults.
adapter: psd

enums:
  lcb_position:
    auto: {en: automatic, zh: 自动}
    manual_closed: {en: manual close, zh: 手动关}
    manual_open: {en: manual open, zh: 手动开}
    isolated: {en: isolate, zh: 隔离}
  psd_lamp:
    "off": {en: dark, zh: 熄灭}
    steady: {en: steady, zh: 常亮}
    flashing: {en: flashing, zh: 闪烁}
  psd_panel:
    psl: {en: platform panel (PSL), zh: PSL}
    ibp: {en: backup panel (IBP), zh: IBP 盘}
  psd_fault:
    side_stays_open: {en: the whole side stands open and ignores the signalling, zh: 整侧打开且不响应信号关门}
    side_stays_shut: {en: the whole side ignores the signalling's open command, zh: 整侧不响应信号开门}
    psl_failed: {en: PSL out of order, zh: PSL 失效}
    ibp_failed: {en: IBP out of order, zh: IBP 盘失效}
    loop_fault: {en: safety loop broken, zh: 安全回路断开}
    closed_signal_lost: {en: the closed state does not reach the signalling, zh: 关门状态未送达信号}
    open_signal_lost: {en: the open state does not reach the signalling, zh: 开门状态未送达信号}
    isolation_ack_lost: {en: the answer to a paired isolation is lost, zh: 站台门对位隔离的回执丢失}
  psd_door_fault:
    fails_to_close: {en: the sliding door stands ajar, zh: 滑动门关不严}
    fails_to_open: {en: the sliding door does not open, zh: 滑动门打不开}

points:
  closed_and_locked:
    of: platform
    type: bool
    text: {en: The safety loop gives "closed and locked", zh: 安全回路给出“关闭且锁紧”}
    text_false: {en: The safety loop does not give "closed and locked", zh: 安全回路未给出“关闭且锁紧”}
  alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The doors' monitor (PSA) shows: $alarm", zh: PSA 显示：$alarm}
    text_false: {en: "The doors' monitor (PSA) does not show: $alarm", zh: PSA 未显示：$alarm}
  door_state:
    of: platform
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Platform door $door on the PSA, zh: PSA 显示的 $door 号站台门状态}
  state_logged:
    of: platform
    type: bool
    args: {door: {type: text}, state: {type: enum, values: door_state}}
    text: {en: "The PSA's log of this test has for door $door: $state", zh: PSA 在本次测试中记录了 $door 号站台门：$state}
    text_false:
      en: "The PSA's log of this test does not have for door $door: $state"
      zh: PSA 在本次测试中未记录 $door 号站台门：$state
  abnormal_doors: {of: platform, type: integer, text: {en: Platform doors that are not normal, zh: 状态异常的站台门数量}}
  doors_out_of_use:
    of: platform
    type: integer
    text: {en: Platform doors that do not follow the others, zh: 不参与开关的站台门数量}
  door_lamp:
    of: platform
    type: enum
    values: psd_lamp
    args: {door: {type: text}}
    text: {en: The status lamp of platform door $door, zh: $door 号站台门的状态灯}
  door_fully_open:
    of: platform
    type: bool
    args: {door: {type: text}}
    text: {en: Platform door $door is fully open, zh: $door 号站台门完全打开}
    text_false: {en: Platform door $door is not fully open, zh: $door 号站台门未完全打开}
  closing_attempts:
    of: platform
    type: integer
    args: {door: {type: text}}
    text: {en: Failed attempts of platform door $door to close, zh: $door 号站台门关门失败的次数}
  lcb_position:
    of: platform
    type: enum
    values: lcb_position
    args: {door: {type: text}}
    text: {en: Position of the LCB of door $door, zh: $door 号站台门 LCB 的位置}
  panel_in_control:
    of: platform
    type: bool
    args: {panel: {type: enum, values: psd_panel}}
    text: {en: The $panel shows that it has control, zh: $panel 操作允许灯点亮}
    text_false: {en: The $panel does not show that it has control, zh: $panel 操作允许灯熄灭}
  interlock_released:
    of: platform
    type: bool
    text: {en: The PSL's interlock release lamp is lit, zh: PSL 互锁解除灯点亮}
    text_false: {en: The PSL's interlock release lamp is not lit, zh: PSL 互锁解除灯熄灭}
  fault_present:
    of: platform
    type: bool
    args: {fault: {type: enum, values: psd_fault}}
    text: {en: "The platform doors have the fault: $fault", zh: 站台门存在故障：$fault}
    text_false: {en: "The platform doors do not have the fault: $fault", zh: 站台门无此故障：$fault}
  door_fault_present:
    of: platform
    type: bool
    args: {fault: {type: enum, values: psd_door_fault}, door: {type: text}}
    text: {en: "Door $door has the fault: $fault", zh: $door 号站台门存在故障：$fault}
    text_false: {en: "Door $door does not have the fault: $fault", zh: $door 号站台门无此故障：$fault}

# Whatever can leave the platform edge open, or let a train move past an open one, is a hazard.
commands:
  set_lcb:
    of: platform
    args: {door: {type: text}, position: {type: enum, values: lcb_position}}
    text: {en: Turn the LCB of door $door at $platform to "$position", zh: 将 $platform 的 $door 号站台门的 LCB 转到“$position”}
    undo: reset_lcb
    hazard: true
  reset_lcb:
    of: platform
    args: {door: {type: text}}
    text: {en: Turn the LCB of door $door at $platform back to "automatic", zh: 将 $platform 的 $door 号站台门的 LCB 转回“自动”}
    readback: {point: lcb_position, is: auto}
  operate_panel:
    of: platform
    args: {panel: {type: enum, values: psd_panel}, order: {type: enum, values: door_order}}
    text: {en: "On the $panel, $order the doors of $platform", zh: 在 $panel 上对 $platform 的站台门执行$order}
    undo: release_panel
    hazard: true
  release_panel:
    of: platform
    args: {panel: {type: enum, values: psd_panel}}
    text: {en: Give control of $platform back from the $panel, zh: 退出 $platform 的 $panel 操作}
    readback: {point: panel_in_control, is: false}
  release_interlock:
    of: platform
    text: {en: Check that $platform is safe and hold its interlock release, zh: 确认 $platform 安全后保持“互锁解除”}
    undo: restore_interlock
    hazard: true
  restore_interlock:
    of: platform
    text: {en: Let go of the interlock release of $platform, zh: 松开 $platform 的“互锁解除”}
    readback: {point: interlock_released, is: false}
  inject_fault:
    of: platform
    args: {fault: {type: enum, values: psd_fault}}
    text: {en: "Simulate at $platform: $fault", zh: 在 $platform 模拟站台门故障：$fault}
    undo: clear_fault
    hazard: true
  clear_fault:
    of: platform
    args: {fault: {type: enum, values: psd_fault}}
    text: {en: "Repair at $platform: $fault", zh: 排除 $platform 站台门上模拟的故障：$fault}
    readback: {point: fault_present, is: false}
  inject_door_fault:
    of: platform
    args: {fault: {type: enum, values: psd_door_fault}, door: {type: text}}
    text: {en: "Simulate at door $door of $platform: $fault", zh: 在 $platform 的 $door 号站台门模拟：$fault}
    undo: clear_door_fault
    hazard: true
  clear_door_fault:
    of: platform
    args: {fault: {type: enum, values: psd_door_fault}, door: {type: text}}
    text: {en: "Repair at door $door of $platform: $fault", zh: 排除 $platform 的 $door 号站台门上模拟的故障：$fault}
    readback: {point: door_fault_present, is: false}
  obstruct_door:
    of: platform
    args: {door: {type: text}}
    text: {en: Hold the test block in platform door $door, zh: 在 $door 号站台门处放入防夹试块}
    undo: clear_doorway
  clear_doorway:
    of: platform
    args: {door: {type: text}}
    text: {en: Take the test block out of platform door $door, zh: 取出 $door 号站台门处的防夹试块}
