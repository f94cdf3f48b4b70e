# Between the doors closing and the start. `follower` is the next train to `platform`.
fragment: told-of-departure
args: [id, after, platform_row, train_row]
expect:
  - id: $id-platform
    row: $platform_row
    text: {en: "Before it moves, the platform's displays turn to $follower", zh: 动车前站台屏幕改显 $follower 的到站时间}
    all:
      - {point: pa_pis.platform_next_train, is: $follower}
      - {point: vehicle.speed, at_most: 0 km/h}
    after: $after
    within: $departure_time
  - id: $id-train
    row: $train_row
    discipline: vehicle
    text: {en: "Before it moves, the train announces and displays the next station", zh: 动车前车内广播和屏幕告知下一站}
    all:
      - {point: pa_pis.train_announcement, args: {message: next_station}, is: true}
      - {point: pa_pis.train_display, args: {message: next_station}, is: true}
      - {point: vehicle.speed, at_most: 0 km/h}
    after: $after
    within: $departure_time
