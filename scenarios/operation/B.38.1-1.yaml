id: B.38.1-1
family: operation
title: {en: Authorisation for fully automatic running, zh: 全自动运行授权}
source: {standard: DBJ33-FAO, table: B.38.1-1}
duration: 15 min
note:
  en: Step 4 does not say whose authorisation is revoked. Step 5 and the traversal form restore the train's, so it is the train's.
  zh: 第 4 步未写明取消谁的授权；第 5 步和遍历表恢复的是列车授权，故按列车授权测试。
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {kind: section, from: platform.section}
  - {role: ahead, kind: platform, from: platform.next}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: The train makes its stop at $platform and leaves, zh: 列车在 $platform 停站后发车}
    expect:
      - {use: stops-at-platform, with: {row: 1}}
      - {use: doors-open, with: {id: open, row: 2, after: stops}}
      - id: under-way
        row: 3
        text: {en: It runs into $section, zh: 列车驶入 $section}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, above: 20 km/h}
        after: open
        within: $run_time
  - action: {en: Revoke the authorisation of $section, zh: 撤销 $section 的授权}
    do: {command: signalling.revoke_section_fao}
    expect:
      - id: brakes
        row: 3
        discipline: signalling
        text: {en: The emergency brake applies, zh: 紧急制动施加}
        point: vehicle.emergency_brake
        becomes: true
        within: $response_time
      - id: stands
        row: 3
        discipline: signalling
        text: {en: The train stops and stays braked, zh: 列车停车并保持制动}
        all:
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: vehicle.emergency_brake, is: true}
        within: $stopping_time
        for: $watch_time
  - action: {en: Restore it, zh: 恢复该授权}
    do: {command: signalling.grant_section_fao}
    expect:
      - id: released
        row: 4
        discipline: signalling
        text: {en: The emergency brake releases, zh: 紧急制动解除}
        point: vehicle.emergency_brake
        becomes: false
        within: $response_time
      - id: goes-on
        row: 4
        discipline: signalling
        text: {en: The train goes on by itself, zh: 列车自行继续运行}
        point: vehicle.speed
        above: 5 km/h
        after: released
        within: $departure_time
  - action: {en: Revoke the train's own authorisation, zh: 撤销该列车的授权}
    do: {command: signalling.revoke_train_fao}
    expect:
      - {use: stops-and-stays, with: {id: revoked, row: 5, at: ahead}}
      - id: no-departure
        row: 6
        text: {en: It does not leave, zh: 列车不发车}
        point: signalling.stopped_at_platform
        of: ahead
        is: true
        after: revoked-stays
        for: $departure_time
  - action: {en: Restore it, zh: 恢复该授权}
    do: {command: signalling.grant_train_fao}
    expect:
      - id: closed
        row: 7
        discipline: signalling
        text: {en: Both sets of doors close, zh: 车门、站台门关好}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, of: ahead, is: true}
        within: $longest_dwell
      - {use: departs, with: {id: leaves, row: 8, after: closed}}
