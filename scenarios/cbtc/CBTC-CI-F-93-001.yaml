id: CBTC-CI-F-93-001
family: cbtc
title: {en: No route through a closed flood gate, zh: 防淹门关闭时不能办理进路}
source: {standard: CAMET-CI, item: CBTC-CI-F-93, case: CBTC-CI-F-93-001, class: I}
note:
  en: "The gate is not moved: breaking its open-and-locked contact tells the interlocking that it has closed."
  zh: 不实际关门：断开“打开且锁闭”接点，使联锁认为防淹门已关闭。
subjects:
  - flood_gate
  - {kind: section, from: flood_gate.section}
duration: 6 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.break_flood_gate_proof}
requires:
  - {point: signalling.flood_gate_proved, is: false, within: $response_time}
steps:
  - use: section-route-refused
    with:
      cure: {en: Restore the gate's contact, zh: 恢复防淹门接点}
      restore: signalling.restore_flood_gate_proof
      point: signalling.flood_gate_proved
      safe: true
