id: B.2.3
family: sleep
title: {en: Local sleep on the main line, zh: 人工本地休眠（正线）}
source: {standard: DBJ33-FAO, table: B.2.3}
duration: 20 min
subjects: [train, {kind: zone, where: {area: mainline}}]
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: sleep
    title: {en: A normal sleep, zh: 正常休眠}
    setup:
      - {command: signalling.place_before_zone}
    steps:
      - action: {en: The train runs to $zone, zh: 列车驶向 $zone}
        expect:
          - use: stops-on-sleep-track
      - action: {en: Turn the activation switch off, zh: 断开列车激活开关}
        do: {command: vehicle.switch_to_sleep}
        expect:
          - use: sleep-sequence
  - id: bypass
    title: {en: With the doors bypassed, zh: 车门旁路时}
    setup:
      - {command: signalling.stable_awake}
    steps:
      - {use: sleep-with-bypass, with: {sleep: vehicle.switch_to_sleep}}
