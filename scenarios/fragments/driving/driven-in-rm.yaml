# Its check is `in-rm`.
fragment: driven-in-rm
args: [row]
steps:
  - {use: cab-in-mode, prefix: rm, with: {mode: RM}}
  - action: {en: Drive on as the dispatcher orders, zh: 按调度命令动车}
    do: {command: vehicle.drive_on}
    expect:
      - {use: moves-off, with: {id: in-rm, row: $row, mode: RM}}
