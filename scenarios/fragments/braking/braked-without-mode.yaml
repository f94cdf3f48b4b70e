fragment: braked-without-mode
steps:
  - {use: driven-into-section, prefix: first, with: {mode: CM}}
  - action: {en: "Turn the key off on the move, which leaves no mode", zh: 运行中关闭钥匙，使列车无模式}
    do: {command: vehicle.turn_off, args: {switch: driver_key}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-drops-mode, with: {row: 1}}
      - {use: brake-explained, with: {row: 2, reason: no_mode}}
      - {use: brake-on-dmi, with: {row: 3, reason: no_mode}}
      - {use: brake-keeps-position, with: {row: 4}}
  - {use: cab-in-mode, with: {mode: CM}}
  - {use: brake-acknowledged, with: {row: 5}}
