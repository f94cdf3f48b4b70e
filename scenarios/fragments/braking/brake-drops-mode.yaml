fragment: brake-drops-mode
args: [row]
defaults: {within: $stopping_time}
expect:
  - id: mode
    row: $row
    text: {en: The train drops to NOM, zh: 列车降为 NOM}
    point: signalling.driving_mode
    becomes: NOM
    within: $within
