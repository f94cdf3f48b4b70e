fragment: brake-keeps-position
args: [row]
expect:
  - id: position
    row: $row
    text: {en: It keeps its position, zh: 定位保持}
    point: signalling.localised
    is: true
    after: brakes
    for: $stopping_time
