id: B.2.1
family: sleep
title: {en: Planned sleep in the depot, zh: 列车自动休眠（车辆段/停车场）}
source: {standard: DBJ33-FAO, table: B.2.1}
duration: 20 min
subjects: [train, {kind: zone, where: {area: depot}}]
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: sleep
    title: {en: A normal sleep, zh: 正常休眠}
    setup:
      - {command: signalling.place_before_zone}
    steps:
      - action: {en: The train runs to $zone with its sleep planned, zh: 列车带休眠计划驶向 $zone}
        do: {command: signalling.plan_sleep}
        expect:
          - use: stops-on-sleep-track
      - action: {en: The train goes to sleep by itself, zh: 列车自行休眠}
        expect:
          - use: sleep-sequence
  - id: bypass
    title: {en: With the doors bypassed, zh: 车门旁路时}
    setup:
      - {command: signalling.stable_awake}
    steps:
      - {use: sleep-with-bypass, with: {sleep: signalling.plan_sleep}}
