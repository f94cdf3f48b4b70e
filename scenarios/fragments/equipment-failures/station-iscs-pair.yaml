# Rows 1 to 5 of tables D.19.1 and D.20.1.
fragment: station-iscs-pair
args: [name, equipment]
steps:
  - {use: on-duty, with: {id: ready, site: station, equipment: $equipment, discipline: iscs}}
  - action: {en: Cut off $name 1, zh: 断开 1 号$name}
    do: {command: systems.stop_station, args: {equipment: $equipment, units: "1"}}
    expect:
      - use: desks-report
        with: {id: first, row: 1, site: station, equipment: $equipment, desks: [nms], discipline: iscs}
      - use: takes-over
        with: {id: second, row: 2, site: station, equipment: $equipment, units: "2", discipline: iscs,
               text: {en: The other carries on, zh: 另一台继续工作}}
      - {use: local-links-up, with: {id: station, row: 2, desk: local_iscs, on: {en: its own ISCS, zh: 车站 ISCS}}}
      - use: local-links-up
        with: {id: centre, row: 3, desk: central_iscs, on: &centre {en: the central ISCS, zh: 中央 ISCS}}
  - action: {en: Cut off $name 2 as well, zh: 再断开 2 号$name}
    do: {command: systems.stop_station, args: {equipment: $equipment, units: "2"}}
    expect:
      - {use: unit-reported, with: {id: both, row: 4, site: station, equipment: $equipment, unit: "2"}}
      - {use: local-links-up, with: {id: centre-still, row: 5, desk: central_iscs, on: *centre}}
