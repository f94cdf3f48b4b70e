# Rows 1 to 9: a driverless train loses its integrity.
fragment: train-parts
steps:
  - action: {en: Break the coupler's integrity loop, zh: 断开车钩完整性回路}
    do: {command: vehicle.inject_fault, args: {fault: integrity_lost}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - id: alarms
        row: 2
        text:
          en: The ATS reports the lost integrity and the brake, and tracks the train by fallback
          zh: ATS 报完整性丢失和紧急制动，并改以后备方式显示占用
        all:
          - {point: signalling.train_alarm, args: {alarm: integrity_lost}, is: true}
          - {point: signalling.train_alarm, args: {alarm: emergency_brake}, is: true}
          - {point: signalling.occupancy, is: fallback}
        within: $alarm_time
      - {id: wall, row: 2, discipline: signalling, text: {en: The wall display shows both alarms, zh: 大屏也显示这两条报警}}
      - {use: brake-disables, first_row: 3}
  - {use: train-hears, with: {id: told, row: 6}}
  - {use: staff-walk-to-train, with: {row: 7}}
  - {use: atc-cut-out, with: {row: 8}}
  - {use: driven-to-platform, with: {row: 9, mode: EUM}}
  - {use: emptied-and-withdrawn, with: {row: 9}}
