# Rows 10 and 11 of tables B.2.1 to B.2.3. `sleep` is the command that starts the sleep.
fragment: sleep-with-bypass
args: [sleep]
steps:
  - action: {en: Bypass the doors and start the sleep, zh: 旁路车门后发起休眠}
    do:
      - {command: vehicle.turn_on, args: {switch: door_bypass}}
      - {command: $sleep}
    expect:
      - id: refused
        row: 10
        text: {en: The ATS reports the failed sleep and names the bypass, zh: ATS 报休眠失败，原因为车门旁路}
        all:
          - {point: signalling.train_alarm, args: {alarm: sleep_failed}, is: true}
          - {point: signalling.sleep_failure, is: door_bypass}
        within: $sleep_time
      - id: stays-awake
        row: 11
        text: {en: The train stays awake, zh: 列车保持唤醒}
        all:
          - {point: vehicle.low_voltage_on, is: true}
          - {point: vehicle.pantographs_up, is: true}
        after: refused
        for: $sleep_time
      - id: stays-registered
        row: 10
        text: {en: The CC stays active in the zone controller, zh: CC 未从 ZC 注销}
        point: signalling.zc_registered
        is: true
        until: stays-awake
