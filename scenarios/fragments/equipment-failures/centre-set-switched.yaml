# One set of central equipment is switched off, and staff move to its partner in the other centre.
fragment: centre-set-switched
args: [name, equipment, units, partner, row, discipline]
steps:
  - {use: on-duty, with: {id: ready, equipment: $equipment, units: $units, discipline: $discipline}}
  - action: {en: "Switch off $name, and change to the other centre's", zh: "关闭${name}，改用另一中心的设备"}
    do:
      - {command: systems.stop_centre, args: {equipment: $equipment, units: $units}}
      - {command: systems.switch_centre, args: {equipment: $equipment, units: $partner}}
    expect:
      - {use: is-out-of-action, with: {id: stopped, equipment: $equipment, units: $units, discipline: $discipline}}
      - use: takes-over
        with: {id: partner, row: $row, equipment: $equipment, units: $partner, discipline: $discipline,
               text: {en: The other centre's equipment is on duty, zh: 另一中心的设备成为主用}}
      - {use: stays-in-fam, with: {id: fam, row: $row}}
  - use: service-goes-on
