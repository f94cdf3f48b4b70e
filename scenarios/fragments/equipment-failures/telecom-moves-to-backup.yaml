# Rows 1 and 2.
fragment: telecom-moves-to-backup
args: [name, equipment]
steps:
  - {use: on-duty, with: {id: ready, equipment: $equipment, discipline: telecom}}
  - action: {en: Stop the main centre's $name, zh: 停用主用中心的$name}
    do: {command: systems.stop_centre, args: {equipment: $equipment, units: main}}
    expect:
      - {use: desks-report, with: {id: alarm, row: 1, equipment: $equipment, desks: [central_iscs]}}
      - {use: takes-over, with: {id: backup, row: 2, equipment: $equipment, discipline: telecom}}
