# Rows 1 to 4.
fragment: position-lost-on-the-move
steps:
  - action: {en: Disconnect the balise antennas, zh: 断开应答器天线}
    do: {command: signalling.inject_train_fault, args: {fault: balise_antennas_off}}
    expect:
      - {use: emergency-stop, with: {row: 1, within: $run_time}}
      - {use: brake-explained, with: {row: 2, reason: position_lost}}
      - {use: brake-lights-lamp, with: {row: 3}}
      - {use: brake-drops-mode, with: {row: 4, within: $run_time}}
  - action: {en: Reconnect the antennas, zh: 接回天线}
    do: {command: signalling.clear_train_fault, args: {fault: balise_antennas_off}}
