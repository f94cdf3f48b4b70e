# Rows 1 to 6, 9, 10 and 12 of one way of waking. `wake` is the command that starts it.
fragment: wakes-under-spks
args: [wake]
steps:
  - action: {en: Start the wake-up, zh: 发起唤醒}
    do: {command: $wake}
    expect:
      - id: powered
        row: 1
        text: {en: The whole train gets low voltage, zh: 整列车低压得电}
        point: vehicle.low_voltage_on
        becomes: true
        within: $power_up_time
      - id: cc
        row: 2
        text: {en: The CC tests itself and passes, zh: CC 自检通过}
        point: signalling.self_test
        becomes: passed
        within: $power_up_time
      - id: vehicle
        row: 3
        text: {en: So does the vehicle, zh: 车辆自检通过}
        point: vehicle.self_test
        args: {system: vehicle}
        becomes: passed
        within: $power_up_time
      - id: radio
        row: 4
        text: {en: So does the telecom equipment, zh: 车载通信自检通过}
        point: vehicle.self_test
        args: {system: radio}
        becomes: passed
        within: $power_up_time
      - id: shown
        row: 5
        text: {en: The depot ATS shows the self-test, zh: 车场 ATS 显示自检状态}
        point: signalling.local_wake_state
        becomes: self_test
        within: $power_up_time
      - id: testing
        row: 6
        text: {en: The CC starts the static tests, zh: CC 发起静态测试}
        point: signalling.static_tests
        args: {end: leading}
        becomes: running
        within: $power_up_time
  - action: {en: Turn $spks on during the static tests, zh: 静态测试期间激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - id: active-end
        row: 6
        text: {en: The vehicle carries them out and reports a pass, zh: 车辆配合完成并反馈通过}
        point: signalling.static_tests
        args: {end: leading}
        becomes: passed
        within: $wake_up_time
      - id: far-end-waits
        row: 9
        text: {en: The far end is not tested before that, zh: 此前不测对端}
        point: signalling.static_tests
        args: {end: trailing}
        is: not_run
        until: active-end
      - id: far-end
        row: 9
        text: {en: Then the far end is tested and passes, zh: 随后对端测试通过}
        point: signalling.static_tests
        args: {end: trailing}
        becomes: passed
        within: $wake_up_time
      - id: undisturbed
        row: 10
        text: {en: The wake-up ends well with the SPKS on, zh: SPKS 激活状态下唤醒照常完成}
        all:
          - {point: signalling.wake_state, is: awake}
          - {point: signalling.spks_active, is: true}
        after: far-end
        within: $departure_window
      - id: standby
        row: 12
        text: {en: "The train stands by in FAM, and the vehicle has that duty", zh: 列车以 FAM 待命，车辆已收到该工况}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.duty, is: standby}
          - {point: vehicle.duty, is: standby}
        after: undisturbed
        within: $response_time
