# Rows 1 to 5; the departure is `run_row`.
fragment: rolls-back-driverless
args: [run_row]
steps:
  - action: {en: Let the train roll back more than 0.5 m, zh: 使列车后溜 0.5 m 以上}
    do: {command: vehicle.let_roll, args: {distance: $roll_back_distance}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-alarmed, with: {row: 2, alarm: overspeed, text: {en: The ATS reports overspeed, zh: ATS 报超速}}}
      - {use: brake-keeps-both, first_row: 3}
      - {use: brake-lifts-at-a-stand, with: {row: 5}}
  - action: {en: Let its departure fall due, zh: 安排发车}
    do: {command: signalling.schedule_departure}
    expect:
      - {use: moves-off, with: {id: runs-on, row: $run_row}}
