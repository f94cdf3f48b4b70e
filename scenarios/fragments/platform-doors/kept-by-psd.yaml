fragment: kept-by-psd
args: [row]
expect:
  - id: kept
    row: $row
    text: {en: "The signalling gets no \"closed and locked\", and the train stays", zh: 信号收不到“关闭且锁紧”，列车不发车}
    all:
      - {point: signalling.psd_status, is_not: closed}
      - {point: vehicle.speed, at_most: 0 km/h}
    within: $response_time
    for: $departure_time
