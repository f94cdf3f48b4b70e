# Voice calls: the private dispatch radio, the public network that handhelds fall back on, and the telephone.
adapter: radio
discipline: telecom

enums:
  terminal:
    console: {en: radio console, zh: 无线调度台}
    cab_radio: {en: cab radio, zh: 车载台}
    fixed_radio: {en: station's fixed radio, zh: 车站固定台}
    handheld: {en: handheld, zh: 手持台}
    telephone: {en: telephone, zh: 有线电话}
  party:
    dispatcher: {en: dispatcher, zh: 调度}
    driver: {en: driver, zh: 司机}
    station: {en: station staff, zh: 站务员}
  network:
    none: {en: not connected, zh: 未接通}
    private: {en: private network, zh: 专网}
    public: {en: public network, zh: 公网}
    wired: {en: wired, zh: 有线}

points:
  call_network:
    of: train
    type: enum
    values: network
    args: {terminal: {type: enum, values: terminal}, party: {type: enum, values: party}}
    text: {en: Network of the call from the $terminal to the $party, zh: 用$terminal呼叫$party时的接通方式}
  handheld_network:
    of: train
    type: enum
    values: network
    text: {en: Network of the handheld on train $train, zh: 列车 $train 上手持台所在网络}

commands:
  call:
    of: train
    args: {terminal: {type: enum, values: terminal}, party: {type: enum, values: party}}
    text: {en: "In the test of train $train, call the $party from the $terminal", zh: 用$terminal呼叫$party（列车 $train）}
    undo: hang_up
  hang_up:
    of: train
    args: {terminal: {type: enum, values: terminal}, party: {type: enum, values: party}}
    text: {en: End the call from the $terminal to the $party, zh: "挂断 $terminal 与 $party 的通话"}

params:
  call_time:
    default: 20 s
    text: {en: Time for a call to be connected, zh: 呼叫接通的时间}
    source: faoctl allowance; the standard sets none
