fragment: turnback-lamp-follows
args: [state, name]
defaults: {within: $response_time}
expect:
  - id: ordered
    text: {en: The ATP orders the lamp $name, zh: ATP 发出$name命令}
    point: signalling.turnback_lamp_order
    becomes: $state
    within: $within
  - id: output
    text: {en: The interlocking drives it so, zh: 联锁按命令输出}
    point: signalling.turnback_lamp_output
    is: $state
    after: ordered
    within: $signal_drop_time
  - id: lamp
    text: {en: The lamp is $name, zh: 表示灯$name}
    point: signalling.turnback_lamp
    is: $state
    after: ordered
    within: $signal_drop_time
