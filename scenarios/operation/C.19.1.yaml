id: C.19.1
family: operation
title: {en: Crew get on and off in the depot, zh: 乘务人员在场段上下车}
source: {standard: DBJ33-FAO, table: C.19.1}
duration: 25 min
note:
  en: The crew sign in at the depot control centre before entering, and sign out afterwards.
  zh: 乘务人员进入前须在 DCC 登记，离开后销记。
subjects:
  - train
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.stopped_at_zone, is: true}
  - {point: signalling.spks_active, is: false}
  - {point: iscs.access_door_unlocked, is: false, within: $relock_time}
sections:
  - id: getting-on
    title: {en: Getting on, zh: 上车}
    steps:
      - action: {en: Look at the train before it is protected, zh: 防护前查看列车}
        expect:
          - id: dark
            row: 3
            text: {en: "The boarding lamps are dark: no boarding", zh: 登乘灯不亮，表示不得上车}
            point: vehicle.boarding_lamps_on
            is: false
            for: 5 s
      - {use: depot-area-protected, prefix: "on", with: {ats_row: 1, entrance_row: 2}}
      - action: {en: Walk to the train, zh: 走到车旁}
        expect:
          - id: green
            row: 3
            text: {en: "The lamps are green: boarding is allowed", zh: 登乘灯为绿色，表示可以上车}
            point: vehicle.boarding_lamps_on
            is: true
            within: $response_time
            for: 5 s
            critical: true
      - {use: through-staff-door, prefix: "on", with: {side: outside, open_row: 4, close_row: 4}}
      - {use: depot-area-given-back, prefix: "on", with: {row: 5}}
  - id: getting-off
    title: {en: Getting off, zh: 下车}
    steps:
      - {use: depot-area-protected, prefix: "off", with: {ats_row: 6, entrance_row: 7}}
      - {use: through-staff-door, prefix: "off", with: {side: inside, open_row: 8, close_row: 8}}
      - {use: depot-area-given-back, prefix: "off", with: {row: 9}}
