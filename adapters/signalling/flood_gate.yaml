# Flood gates as the signalling sees them. A gate's attribute `section` names the tunnel that it stands in.
adapter: signalling

enums:
  alarm:
    flood_gate_unproved: {en: flood gate not proved open and locked, zh: 防淹门失去“打开且锁闭”表示}
  brake_reason:
    flood_gate: {en: flood gate, zh: 防淹门}

points:
  flood_gate_proved:
    of: flood_gate
    type: bool
    text: {en: The interlocking reads $flood_gate as open and locked, zh: 联锁采集到 $flood_gate 打开且锁闭}
    text_false: {en: The interlocking does not read $flood_gate as open and locked, zh: 联锁未采集到 $flood_gate 打开且锁闭}
  flood_gate_alarm:
    of: flood_gate
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ATS reports for $flood_gate: $alarm", zh: 中央 ATS 对 $flood_gate 报：$alarm}
    text_false: {en: "The central ATS does not report for $flood_gate: $alarm", zh: 中央 ATS 对 $flood_gate 未报：$alarm}

commands:
  reserve_flood_gate:
    of: [train, flood_gate]
    text: {en: Keep $flood_gate for the test of train $train, zh: 将 $flood_gate 留给列车 $train 的测试使用}
  break_flood_gate_proof:
    of: flood_gate
    text: {en: Break the open-and-locked contact of $flood_gate, zh: 断开 $flood_gate 的“打开且锁闭”接点}
    undo: restore_flood_gate_proof
  restore_flood_gate_proof:
    of: flood_gate
    text: {en: See that $flood_gate is open and locked and restore its contact, zh: 确认 $flood_gate 打开且锁闭后恢复其接点}
    readback: {point: flood_gate_proved, is: true}
    hazard: true
