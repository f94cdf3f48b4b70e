# Rows 1 to 4: staff board a train that stands off the mark, and drive it onto it.
fragment: aligned-by-hand
steps:
  - action: {en: Send staff onto the train, zh: 派人登车}
    expect:
      - id: platform-access
        row: 1
        discipline: operations
        text:
          en: Staff get through the emergency door between the first two, or the last two, platform doors
          zh: 人员能经站台首、尾两端滑动门间的应急门到达列车
      - id: train-access
        row: 2
        discipline: operations
        text:
          en: Staff unlock door 1 or 2 of a cab car from outside, get in, and close it from inside
          zh: 人员能从车外解锁 Tc 车 1、2 号门之一，登车后从车内关门
  - action: {en: The driver keys in and selects CM, zh: 司机打开钥匙并选择 CM}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: CM}}
    expect:
      - id: taken-over
        row: 3
        text: {en: The driver has the train, zh: 司机接管列车}
        point: signalling.driving_mode
        becomes: CM
        within: $response_time
        critical: true
  - action: {en: The driver brings the train onto the mark, zh: 司机人工对标}
    do: {command: vehicle.drive_to_mark}
    expect:
      - id: aligned
        row: 3
        text: {en: The train stands on the mark, zh: 列车停准}
        point: signalling.on_mark
        becomes: true
        within: $jog_time
      - {use: doors-cycle-on-ats, with: {row: 4, after: aligned}}
