# Rows 1 to 3. One centre loses both its LTE cores; the network that it was carrying moves away and comes back.
fragment: lte-cores-off
args: [centre, other, name, moves, stays, moving, staying]
steps:
  - {use: on-duty, with: {id: ready, equipment: $moves, units: $centre, discipline: telecom}}
  - action: {en: Cut the power of both LTE cores in the $name, zh: "切断${name}两套 LTE 核心网的电源"}
    do:
      - {command: systems.stop_centre, args: {equipment: $moves, units: $centre}}
      - {command: systems.stop_centre, args: {equipment: $stays, units: $centre}}
    expect:
      - use: takes-over
        with: {id: moves, row: 2, equipment: $moves, units: $other, discipline: telecom, within: $core_switch_time,
               text: {en: Network $moving moves to the other centre, zh: $moving 网倒切到另一中心}}
      - {id: stays, row: 2, discipline: telecom, text: {en: Network $staying works all along, zh: $staying 网始终正常},
         point: systems.centre_state, args: {equipment: $stays, units: $other}, is: duty, until: moves}
      - {use: is-out-of-action, with: {id: both-off, equipment: $stays, units: $centre, discipline: telecom}}
      - {use: stays-in-fam, with: {id: fam, row: 1}}
      - id: no-brake
        row: 1
        text: {en: No emergency brake until the move is over, zh: 倒切完成前无紧急制动}
        point: signalling.emergency_brake
        is: false
        until: moves
  - action: {en: Power them up again, zh: 恢复两套核心网供电}
    do:
      - {command: systems.restart_centre, args: {equipment: $moves, units: $centre}}
      - {command: systems.restart_centre, args: {equipment: $stays, units: $centre}}
    expect:
      - use: takes-over
        with: {id: returns, row: 3, equipment: $moves, units: $centre, discipline: telecom, within: $core_switch_time,
               text: {en: Network $moving comes back by itself, zh: $moving 网自行切回}}
