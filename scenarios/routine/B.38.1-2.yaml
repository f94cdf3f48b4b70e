id: B.38.1-2
family: routine
title: {en: "Authorisation for fully automatic running, each train", zh: 全自动运行授权（逐列车）}
source: {standard: DBJ33-FAO, table: B.38.1-2}
duration: 8 min
routine:
  columns:
    - {en: "Revoked: doors stay open, no departure", zh: 取消授权：不关门，不发车}
    - {en: "Restored: doors close, train leaves", zh: 恢复授权：自动关门发车}
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: "On the way to $platform, revoke the train's authorisation", zh: 开往 $platform 途中取消该车的全自动运行授权}
    do: {command: signalling.revoke_train_fao}
    expect:
      - id: open
        row: 1
        discipline: signalling
        text: {en: "The train stops at $platform, and both sets of doors open", zh: 列车在 $platform 停站，车门、站台门打开}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
        within: $run_time
      - {use: doors-stay-open, with: {id: held, row: 1, after: open}}
      - id: no-departure
        row: 1
        text: {en: The train does not leave, zh: 列车不发车}
        point: signalling.stopped_at_platform
        is: true
        after: held
        for: $departure_time
  - action: {en: Restore the train's authorisation, zh: 恢复该车的全自动运行授权}
    do: {command: signalling.grant_train_fao}
    expect:
      - id: closed
        row: 2
        discipline: signalling
        text: {en: Both sets of doors close by themselves, zh: 车门、站台门自动关好}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        within: $longest_dwell
      - {use: departs, with: {id: leaves, row: 2, after: closed}}
