# Rows 1 to 3: the far end, standby, and the route for the planned trip.
fragment: wake-up-completes
expect:
  - id: active-end
    row: 1
    text: {en: The active end passes, zh: 激活端测试通过}
    point: signalling.static_tests
    args: {end: leading}
    becomes: passed
    within: $wake_up_time
  - id: far-end-waits
    row: 1
    text: {en: The far end is not tested before that, zh: 此前不测对端}
    point: signalling.static_tests
    args: {end: trailing}
    is: not_run
    until: active-end
  - id: far-end
    row: 1
    text: {en: The far end is tested and passes, zh: 对端测试通过}
    point: signalling.static_tests
    args: {end: trailing}
    becomes: passed
    within: $wake_up_time
  - id: standby
    indicator: wake_up
    row: 2
    text: {en: The wake-up is complete and the train stands by in FAM, zh: 唤醒完成，列车以 FAM 待命}
    all:
      - {point: signalling.wake_state, is: awake}
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.duty, is: standby}
    within: $wake_up_time
  - id: waits
    row: 3
    text: {en: "Its route is set, and it waits with a movement authority", zh: 进路已排，列车持移动授权待发}
    all:
      - {point: signalling.route_set, is: true}
      - {point: signalling.movement_authority, is: true}
      - {point: vehicle.speed, at_most: 0 km/h}
    after: standby
    within: $departure_window
    for: 5 s
