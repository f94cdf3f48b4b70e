fragment: braked-by-platform-door
steps:
  - use: just-leaving
  - action: {en: Open platform door $door beside the moving train, zh: 列车出站途中打开 $door 号站台门}
    do: {command: psd.inject_door_fault, args: {fault: fails_to_close, door: $door}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-alarmed, with: {row: 2}}
      - {use: brake-keeps-both, first_row: 3}
  - action: {en: Close the platform door, zh: 关好该站台门}
    do: {command: psd.clear_door_fault, args: {fault: fails_to_close, door: $door}}
    expect:
      - {use: brake-lifts-and-runs, first_row: 5}
