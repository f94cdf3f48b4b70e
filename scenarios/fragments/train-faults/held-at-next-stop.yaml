# Row 1: the train stays at whichever platform it reaches next.
fragment: held-at-next-stop
expect:
  - id: open
    row: 1
    discipline: signalling
    text: {en: The train stops at the next platform and opens its doors, zh: 列车在下一站停车开门}
    all:
      - {point: vehicle.speed, at_most: 0 km/h}
      - {point: vehicle.doors_open, is: true}
    within: $run_time
  - id: held
    row: 1
    discipline: signalling
    text: {en: The doors stay open after the dwell is over, zh: 超过停站时间，车门仍不关闭}
    point: vehicle.doors_open
    is: true
    after: open
    for: $longest_dwell
  - id: no-request
    row: 1
    text: {en: The DMI shows no request to depart, zh: DMI 不出现发车请求}
    point: signalling.departure_request
    is: false
    after: open
    for: $longest_dwell
