id: B.29.1-1
family: emergency
title: {en: Emergency door release at a station, zh: 车门紧急解锁联动（列车在车站）}
source: {standard: DBJ33-FAO, table: B.29.1-1}
duration: 25 min
note:
  en: >-
    Stand at the handle: each pull has a window of a few seconds. Answer the prompt within 60 s, or the doors are
    released anyway. Guard the door, which opens beside the track. The site's doors need `car` and `intercom`.
  zh: 请守在手柄旁，每次操作只有数秒时机。弹窗须在 60 s 内应答，否则车门自动获准解锁。开门处临近轨道，须有人防护。现场的车门须注明所在车厢和对应的对讲。
subjects:
  - train
  - platform
  - door
  - {role: ahead, kind: platform, from: platform.next}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: train-standing
  - action: {en: "Before it moves, pull the handle of door $door", zh: 趁列车未动，拉下 $door 号门的手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - id: service-brake
        row: 1
        text: {en: The DMI shows the full service brake, zh: DMI 显示 FSB}
        point: signalling.full_service_brake
        becomes: true
        within: $response_time
      - {use: doors-open, with: {id: reopen, row: 2, after: service-brake}}
      - {use: doors-stay-open, with: {id: held, row: 2, after: reopen}}
      - {use: release-calls, with: {row: 3}}
      - {use: release-on-iscs, first_row: 4}
      - {use: release-on-iph, first_row: 8}
  - action: {en: Put the handle back and reset the release from the ATS, zh: 扳回手柄，在 ATS 上复位}
    do:
      - {command: vehicle.return_release_handle, args: {door: $door}}
      - {command: signalling.reset_door_release}
    expect:
      - {use: both-sets-close, with: {row: 10}}
      - id: service-brake-off
        row: 11
        text: {en: The full service brake releases, zh: FSB 缓解}
        point: signalling.full_service_brake
        becomes: false
        within: $door_time
      - {use: departs, with: {id: leaves, row: 12, after: closed}}
  - {use: train-leaving, prefix: allowed}
  - action: {en: "As the first car leaves, pull the handle", zh: 首节车出站时拉下手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - {use: release-while-leaving, prefix: allowed, first_row: 13}
      - {use: release-on-ats, prefix: allowed, first_row: 19}
      - {use: release-prompted, prefix: allowed, with: {row: 21}}
      - {use: release-on-iph, prefix: allowed, first_row: 22}
  - action: {en: Allow the release on the ATS, zh: 在 ATS 上同意解锁}
    do: {command: signalling.answer, args: {prompt: door_release, answer: confirm}}
    expect:
      - id: green-lamps
        row: 25
        text: {en: The green lamps on the walkway side come on, zh: 疏散侧各门绿灯亮起}
        point: vehicle.release_lamps_on
        args: {side: walkway}
        becomes: true
        within: $response_time
  - {use: release-stays-locked, with: {id: far-side, row: 26, side: far}}
  - {use: release-opens, with: {id: walkway-side, row: 24}}
  - {use: release-talk, prefix: iscs, with: {row: 27}}
  - action: {en: Hang up on the ISCS, zh: 在 ISCS 上挂断}
    do: {command: iscs.hang_up_intercom, args: {intercom: $door.intercom}}
    expect:
      - id: iscs-idle
        row: 28
        discipline: iscs
        text: {en: The intercom is idle again, zh: 对讲回到空闲}
        point: vehicle.intercom_state
        args: {intercom: $door.intercom}
        becomes: idle
        within: $response_time
  - action: {en: Call again from the same intercom, zh: 用同一对讲再次呼叫}
    do: {command: vehicle.press_intercom, args: {intercom: $door.intercom}}
    expect:
      - {use: release-calls, prefix: again, with: {row: 29}}
  - {use: release-talk, prefix: iph, with: {row: 29, desk: pa_pis, discipline: telecom}}
  - action: {en: Hang up on the IPH desk, zh: 在 IPH 工作站上挂断}
    do: {command: pa_pis.hang_up_intercom, args: {intercom: $door.intercom}}
    expect:
      - id: iph-idle
        row: 30
        discipline: telecom
        text: {en: The intercom is idle again, zh: 对讲回到空闲}
        point: vehicle.intercom_state
        args: {intercom: $door.intercom}
        becomes: idle
        within: $response_time
  - action: {en: Put the handle back and reset the release from the ATS, zh: 扳回手柄，在 ATS 上复位}
    do:
      - {command: vehicle.return_release_handle, args: {door: $door}}
      - {command: signalling.reset_door_release}
    expect:
      - {use: release-withdrawn, with: {row: 31}}
      - id: brake-off
        row: 32
        text: {en: The emergency brake releases, zh: 紧急制动缓解}
        point: signalling.emergency_brake
        becomes: false
        within: $response_time
      - {use: goes-on-in-fam, with: {row: 33}}
      - {use: release-alarms-clear, first_row: 34}
  - action: {en: The train runs into $ahead, zh: 列车驶入 $ahead}
    expect:
      - {use: stops-at-platform, with: {row: 36, at: ahead}}
      - {use: doors-open, with: {id: open, row: 37, after: stops, at: ahead}}
  - {use: train-leaving, prefix: refused, with: {at: ahead}}
  - action: {en: "As the first car leaves, pull the handle", zh: 首节车出站时拉下手柄}
    do: {command: vehicle.pull_release_handle, args: {door: $door}}
    expect:
      - {use: release-while-leaving, prefix: refused, first_row: 38}
      - {use: release-on-ats, prefix: refused, first_row: 44}
      - {use: release-prompted, prefix: refused, with: {row: 46}}
      - {use: release-on-iph, prefix: refused, first_row: 47}
  - action: {en: Put the handle back and refuse the release on the ATS, zh: 扳回手柄，在 ATS 上拒绝解锁}
    do:
      - {command: vehicle.return_release_handle, args: {door: $door}}
      - {command: signalling.answer, args: {prompt: door_release, answer: refuse}}
    expect:
      - id: refused-locked
        row: 49
        text: {en: No door is released or opens, zh: 车门未获解锁，也未打开}
        all:
          - {point: vehicle.release_enabled, args: {side: walkway}, is: false}
          - {point: vehicle.doors_closed, is: true}
        for: $watch_time
      - id: refused-brake-off
        row: 50
        text: {en: The emergency brake releases, zh: 紧急制动缓解}
        point: signalling.emergency_brake
        becomes: false
        within: $response_time
      - {use: goes-on-in-fam, prefix: refused, with: {row: 51}}
