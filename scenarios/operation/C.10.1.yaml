id: C.10.1
family: operation
title: {en: Holding trains, zh: 扣车}
source: {standard: DBJ33-FAO, table: C.10.1}
duration: 60 min
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: ahead, kind: platform, from: platform.next}
  - {role: second, kind: train}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: train-central
    title: {en: "Trains, from the control centre", zh: 中央对列车扣车}
    setup:
      - {command: signalling.place_running, of: second}
    steps:
      - use: holds-trains
        prefix: central-train
        with: {hold: signalling.hold_train, release: signalling.release_train, shown: signalling.train_held_at}
  - id: train-station
    title: {en: "Trains, from the station", zh: 车站对列车扣车}
    setup:
      - {command: signalling.place_running, of: second}
    steps:
      - use: holds-trains
        prefix: station-train
        first_row: 5
        with:
          hold: signalling.hold_train_locally
          release: signalling.release_train_locally
          shown: signalling.local_train_held_at
  - id: train-and-skip
    title: {en: A train's hold against its skip, zh: 列车扣车与跳停并存}
    steps:
      - use: latest-order-wins
        prefix: train
        with: {row: 9, hold: signalling.hold_train_locally, skip: signalling.skip_for_train,
               held: signalling.local_train_held_at, skipped: signalling.train_skips}
  - id: platform-central
    title: {en: "A platform, from the control centre", zh: 中央对站台扣车}
    steps:
      - use: holds-platform
        prefix: central
        first_row: 10
        with: {hold: signalling.hold_platform, release: signalling.release_platform}
  - id: platform-station
    title: {en: "A platform, from the station", zh: 车站对站台扣车}
    steps:
      - use: holds-platform
        prefix: station
        first_row: 14
        with: {hold: signalling.hold_platform_locally, release: signalling.release_platform_locally}
  - id: platform-and-skip
    title: {en: A platform's hold against its skip, zh: 站台扣车与跳停并存}
    steps:
      - use: latest-order-wins
        prefix: platform
        with: {row: 18, hold: signalling.hold_platform_locally, skip: signalling.skip_platform,
               held: signalling.local_platform_held, skipped: signalling.platform_skipped}
