# The main centre's telecom equipment is repaired, and put back on duty by hand.
fragment: restored-and-switched
args: [row, equipment]
steps:
  - action: {en: Restore the main centre's equipment, zh: 恢复主用中心的设备}
    do: {command: systems.restart_centre, args: {equipment: $equipment, units: main}}
    expect:
      - {id: standby, row: $row, discipline: telecom, text: {en: It comes back as standby, zh: 恢复后处于备用},
         point: systems.centre_state, args: {equipment: $equipment, units: main}, becomes: standby, within: $boot_time}
  - {use: switched-by-hand, with: {row: $row, equipment: $equipment}}
