id: CBTC-CI-F-94-001
family: cbtc
title: {en: Unmanned turn-back button and lamp, zh: 无人折返按钮及表示灯}
source: {standard: CAMET-CI, item: CBTC-CI-F-94, case: CBTC-CI-F-94-001, class: I}
note:
  en: Optional. A real turn-back makes the ATP give its three orders; the train is left on the turn-back track.
  zh: 选测项。以一次实际折返使 ATP 依次发出三种命令；结束时列车停在折返线上。
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {kind: section, from: platform.section}
duration: 10 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: signalling.plan_rear_turnback}
  - {command: signalling.set_exit_route}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.exit_signal_clear, is: true, within: $route_time}
  - {point: signalling.turnback_lamp, is: "off"}
steps:
  - action: {en: Accept the turn-back in the cab and take the key out, zh: 在司机室确认折返并关闭钥匙}
    do:
      - {command: vehicle.press_turnback_button}
      - {command: vehicle.turn_off, args: {switch: driver_key}}
    expect:
      - {use: turnback-lamp-follows, prefix: flashing, with: {state: flashing, name: {en: flashing, zh: 闪烁}}}
  - action: {en: Press the platform's turn-back button, zh: 按下站台的折返按钮}
    do: {command: signalling.press_turnback_button}
    expect:
      - id: read
        text: {en: The interlocking reads the button, zh: 联锁采集到按钮按下}
        point: signalling.turnback_button_pressed
        becomes: true
        within: $response_time
      - id: sent
        text: {en: It passes that on to the ATP, zh: 联锁将其转发给 ATP}
        point: signalling.platform_telegram
        args: {field: turnback_button}
        becomes: true
        within: $response_time
      - {use: turnback-lamp-follows, prefix: steady, with: {state: steady, name: {en: steady, zh: 常亮}}}
  - action: {en: The train leaves for the turn-back track, zh: 列车驶向折返线}
    expect:
      - {use: turnback-lamp-follows, prefix: dark, with: {state: "off", name: {en: dark, zh: 熄灭}, within: $run_time}}
