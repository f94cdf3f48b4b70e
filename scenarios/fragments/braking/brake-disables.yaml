# Rows 1 to 3: the train is left waiting for staff.
fragment: brake-disables
expect:
  - {use: brake-lights-lamp, with: {row: 1}}
  - {use: brake-drops-mode, with: {row: 2}}
  - id: position
    row: 3
    text: {en: It loses its position, zh: 定位丢失}
    point: signalling.localised
    becomes: false
    within: $stopping_time
