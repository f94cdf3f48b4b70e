fragment: braked-by-stop-button
steps:
  - use: just-leaving
  - action: {en: Press the platform's emergency stop button, zh: 按下站台紧急停车按钮}
    do: {command: signalling.press_emergency_stop}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-alarmed, with: {row: 2}}
      - {use: brake-keeps-both, first_row: 3}
  - action: {en: Cancel the emergency stop, zh: 取消紧急停车}
    do: {command: signalling.reset_emergency_stop}
    expect:
      - {use: brake-lifts-and-runs, first_row: 5}
