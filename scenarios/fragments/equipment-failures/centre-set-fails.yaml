# One set of central equipment is switched off, and its partner takes over by itself.
fragment: centre-set-fails
args: [name, equipment, units, partner, row]
defaults: {discipline: signalling}
steps:
  - {use: on-duty, with: {id: ready, equipment: $equipment, units: $units, discipline: $discipline}}
  - action: {en: Switch off $name, zh: 关闭$name}
    do: {command: systems.stop_centre, args: {equipment: $equipment, units: $units}}
    expect:
      - use: takes-over
        with: {id: partner, row: $row, equipment: $equipment, units: $partner, discipline: $discipline,
               text: {en: The remaining equipment takes over, zh: 其余设备接替工作}}
      - {use: stays-in-fam, with: {id: fam, row: $row}}
  - use: service-goes-on
