# Rows 1 to 5.
fragment: wake-up-self-tests
expect:
  - id: powered
    row: 1
    text: {en: The train's equipment powers up, zh: 车辆设备得电}
    point: vehicle.low_voltage_on
    becomes: true
    within: $power_up_time
  - id: vehicle-self-test
    row: 2
    text: {en: The vehicle passes its self-test, zh: 车辆自检通过}
    point: vehicle.self_test
    args: {system: vehicle}
    becomes: passed
    within: $power_up_time
  - id: radio-self-test
    row: 3
    text: {en: The on-board telecom equipment passes its self-test, zh: 车载通信自检通过}
    point: vehicle.self_test
    args: {system: radio}
    becomes: passed
    within: $power_up_time
  - id: cc-self-test
    row: 4
    text: {en: The CC passes its self-test, zh: CC 自检通过}
    point: signalling.self_test
    becomes: passed
    within: $power_up_time
  - id: ats-link
    row: 5
    text: {en: The CC makes contact with the ATS, zh: CC 连上 ATS}
    point: signalling.ats_link
    becomes: true
    within: $power_up_time
