# faoctl run example --on train=0X001 --tester NAME
id: example
family: fault
title: {en: The train reports its door bypass, zh: 列车上报车门旁路}
duration: 2 min
subjects: [train]
setup:
  - {command: signalling.withdraw_train}
requires:
  - {point: vehicle.speed, at_most: 0 km/h}
steps:
  # The bypass is turned off again however the run ends. 无论测试如何结束，旁路都会被恢复。
  - action: {en: Turn the door bypass on, zh: 合上车门旁路}
    do: {command: vehicle.turn_on, args: {switch: door_bypass}}
    expect:
      - id: reported
        text: {en: The train reports the bypass, zh: 列车上报旁路状态}
        point: vehicle.switch_on
        args: {switch: door_bypass}
        becomes: true
        within: $example_report_time
      - {id: still, text: {en: The train stays put, zh: 列车保持静止}, point: vehicle.speed, at_most: 0 km/h, for: 3 s}
      # A check without a point is put to a person. 不写测点的检查项由人工判定。
      # - {id: lamp, text: {en: The bypass lamp on the desk is lit, zh: 司机台旁路指示灯点亮}}
