# Rests on the check `stands`.
fragment: position-still-shown
args: [row]
expect:
  - id: distances
    row: $row
    text: {en: It keeps its position and the ATS gives the distance to both stations, zh: 列车定位和通信未丢，ATS 给出到前后两站的距离}
    all:
      - {point: signalling.localised, is: true}
      - {point: signalling.ats_link, is: true}
      - {point: signalling.station_distance, args: {station: previous}, above: 0 m}
      - {point: signalling.station_distance, args: {station: next}, above: 0 m}
    after: stands
    within: $alarm_time
