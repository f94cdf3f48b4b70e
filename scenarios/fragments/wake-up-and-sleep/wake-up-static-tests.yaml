# Rows 1 to 15: the active end, up to the forward jog.
fragment: wake-up-static-tests
expect:
  - id: static-tests
    row: 1
    text: {en: The static tests start and the DMI lists them, zh: 静态测试开始，DMI 列出测试项}
    point: signalling.static_tests
    args: {end: leading}
    becomes: running
    within: $power_up_time
  - for_each:
      - {row: 2, id: pantograph_up, name: {en: Pantograph up, zh: 升弓}}
      - {row: 3, id: pantograph_down, name: {en: Pantograph down, zh: 降弓}}
      - {row: 4, id: brake_self_test, name: {en: Brake self-test, zh: 制动自检}}
      - {row: 5, id: emergency_brake, name: {en: Emergency brake, zh: 紧急制动}}
      - {row: 6, id: parking_brake, name: {en: Parking brake, zh: 停放制动}}
      - {row: 7, id: service_brake, name: {en: Full service brake, zh: 100% 常用制动}}
      - {row: 8, id: traction, name: {en: Traction, zh: 牵引}}
      - {row: 9, id: air_conditioning, name: {en: Air conditioning, zh: 空调}}
      - {row: 10, id: lighting, name: {en: Lighting, zh: 照明}}
      - {row: 11, id: public_address, name: {en: Public address, zh: 广播}}
      - {row: 12, id: doors_left, name: {en: Left doors, zh: 左侧车门}}
      - {row: 13, id: doors_right, name: {en: Right doors, zh: 右侧车门}}
      - {row: 14, id: creep_channel, name: {en: Creep channel, zh: CAM 通道}}
      - {row: 15, id: jog_forward, name: {en: Forward jog, zh: 向前跳跃}}
    as: test
    expect:
      - id: test-$test.id
        row: $test.row
        text: {en: "$test.name: passed", zh: $test.name：通过}
        point: signalling.static_test
        args: {test: $test.id, end: leading}
        becomes: passed
        within: $wake_up_time
