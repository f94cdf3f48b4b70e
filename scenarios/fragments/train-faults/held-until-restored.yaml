# Rows 1 and 2 of one cause in B.18.1-2. The commands `apply` and `remove` both take `args`.
fragment: held-until-restored
args: [cause, cure, args]
defaults: {apply: vehicle.turn_on, remove: vehicle.turn_off}
steps:
  - action: {en: "While the train runs between stations, $cause", zh: 列车在区间运行时，$cause}
    do:
      - {command: signalling.place_running}
      - {command: $apply, args: $args}
    expect:
      - use: held-at-next-stop
  - action: $cure
    do: {command: $remove, args: $args}
    expect:
      - {use: hold-ends, with: {close_row: 2, leave_row: 2}}
