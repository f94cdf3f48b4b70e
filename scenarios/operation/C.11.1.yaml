id: C.11.1
family: operation
title: {en: Skipping stops, zh: 跳停}
source: {standard: DBJ33-FAO, table: C.11.1}
duration: 50 min
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: origin, kind: platform, from: platform.previous}
  - {role: ahead, kind: platform, from: platform.next}
  - {role: follower, kind: train}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: platform
    title: {en: Several trains skip one platform, zh: 单站台多列车}
    setup:
      - {command: signalling.place_at_platform, of: [follower, origin]}
      - {command: signalling.join_test, of: follower, args: {other: $train}}
    steps:
      - action: {en: Have all trains skip $platform, zh: 对 $platform 设置站台跳停}
        do: {command: signalling.skip_platform}
        expect:
          - {use: skip-told, with: {id: first}}
      - action: {en: Let $follower follow, zh: $follower 随后开来}
        do: {command: signalling.schedule_departure, of: follower}
        expect:
          - {use: skip-told, with: {id: second, by: follower}}
  - id: platform-and-hold
    title: {en: A platform's skip against its hold, zh: 站台跳停与扣车并存}
    steps:
      - use: latest-order-wins
        prefix: platform
        with: {row: 3, hold: signalling.hold_platform, skip: signalling.skip_platform,
               held: signalling.platform_held, skipped: signalling.platform_skipped}
  - id: platform-no-ats
    title: {en: A platform's skip without the ATS, zh: 站台跳停时通信中断}
    steps:
      - use: skips-without-ats
        prefix: platform
        first_row: 4
        with: {skip: signalling.skip_platform, shown: signalling.platform_skipped}
  - id: train
    title: {en: One train skips several platforms, zh: 单列车多站台}
    steps:
      - action: {en: Have the train skip $platform and $ahead, zh: 设置列车跳停 $platform 和 $ahead}
        do:
          - {command: signalling.skip_for_train}
          - {command: signalling.skip_for_train, of: ahead}
        expect:
          - {use: skip-told, first_row: 5, with: {id: here}}
      - action: {en: The train runs on to $ahead, zh: 列车继续驶向 $ahead}
        expect:
          - {use: skip-told, first_row: 5, with: {id: there, at: ahead}}
  - id: train-and-hold
    title: {en: A train's skip against its hold, zh: 列车跳停与扣车并存}
    steps:
      - use: latest-order-wins
        prefix: train
        with: {row: 7, hold: signalling.hold_train, skip: signalling.skip_for_train,
               held: signalling.train_held_at, skipped: signalling.train_skips}
  - id: train-no-ats
    title: {en: A train's skip without the ATS, zh: 列车跳停时通信中断}
    steps:
      - use: skips-without-ats
        prefix: train
        first_row: 8
        with: {skip: signalling.skip_for_train, shown: signalling.train_skips}
