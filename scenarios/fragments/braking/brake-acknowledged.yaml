fragment: brake-acknowledged
args: [row]
steps:
  - action: {en: Press the confirm button in the cab, zh: 在司机室按确认按钮}
    do: {command: signalling.acknowledge_brake}
    expect:
      - {use: brake-lifts, with: {row: $row}}
