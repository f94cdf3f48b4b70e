id: B.29.1-2
family: emergency
title: {en: Emergency door release between stations, zh: 车门紧急解锁联动（列车在区间）}
source: {standard: DBJ33-FAO, table: B.29.1-2}
duration: 25 min
note:
  en: >-
    Row 61 has the brake release when the SPKS is turned off, and B.23.1-1 as soon as the train stands; either passes.
    Guard the door, which opens beside the track. The site's doors need `car` and `intercom`.
  zh: 第 61 行写的是 SPKS 复位时缓解紧急制动，B.23.1-1 则是停稳即缓解，两者都算通过。开门处临近轨道，须有人防护。现场的车门须注明所在车厢和对应的对讲。
subjects:
  - train
  - door
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section, where: {use: running}}
  - {kind: platform, from: spks.platform}
sections:
  - id: running
    title: {en: The train is running, zh: 列车行驶中}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
    requires:
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, above: 0 km/h}
    steps:
      - action: {en: "In $section, pull the handle of door $door", zh: 在 $section 拉下 $door 号门的手柄}
        do: {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - {use: runs-on-in-fam, with: {row: 1}}
          - id: ats-request
            row: 2
            text: {en: The ATS shows the request of door $door, zh: ATS 出现 $door 号门的解锁申请}
            point: signalling.door_alarm
            args: {alarm: door_release, door: $door}
            becomes: true
            within: $alarm_time
          - {use: release-calls, with: {row: 3}}
          - {use: release-on-iscs, first_row: 4}
          - {use: release-on-ats, first_row: 8}
          - {use: release-on-iph, first_row: 10}
      - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
        expect:
          - {use: stops-at-platform, with: {row: 12}}
          - {use: doors-open, with: {id: open, row: 12, after: stops}}
          - {use: doors-stay-open, with: {id: held, row: 13, after: open}}
      - action: {en: Put the handle back and reset the release from the ATS, zh: 扳回手柄，在 ATS 上复位}
        do:
          - {command: vehicle.return_release_handle, args: {door: $door}}
          - {command: signalling.reset_door_release}
        expect:
          - {use: both-sets-close, with: {row: 14}}
          - {use: goes-on-in-fam, with: {row: 15, within: $departure_window}}
          - {use: release-alarms-clear, first_row: 16}
  - id: standing
    title: {en: The train stands between stations, zh: 列车停在区间}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
    requires:
      - {point: signalling.driving_mode, is: FAM}
      - {point: vehicle.speed, above: 0 km/h}
    steps:
      - action: {en: Stop the train with $spks, zh: 激活 $spks 使列车停车}
        do: {command: signalling.activate_spks}
        expect:
          - id: brakes
            row: 18
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: signalling.emergency_brake
            becomes: true
            within: $response_time
          - id: stands
            row: 18
            critical: true
            text: {en: The train stops in $section, zh: 列车停在 $section}
            all:
              - {point: signalling.in_section, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $stopping_time
      - action: {en: Pull the handle of door $door, zh: 拉下 $door 号门的手柄}
        do: {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - {use: release-at-a-stand, prefix: refused, first_row: 19}
      - action: {en: Refuse the release on the ATS, zh: 在 ATS 上拒绝解锁}
        do: {command: signalling.answer, args: {prompt: door_release, answer: refuse}}
        expect:
          - {use: refusal-stands, with: {row: 30}}
      - {use: release-stays-locked, with: {id: refused-locked, row: 30, side: walkway}}
      - action: {en: Put the handle back, zh: 扳回手柄}
        do: {command: vehicle.return_release_handle, args: {door: $door}}
        expect:
          - {use: release-withdrawn, prefix: refused, with: {row: 30}}
      - action: {en: "Pull it again, and leave the prompt unanswered", zh: 再次拉下手柄，不应答弹窗}
        do: {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - {use: release-at-a-stand, prefix: unanswered, first_row: 31}
          - {use: release-times-out, prefix: unanswered, with: {row: 42}}
      - {use: release-opens, with: {id: unanswered-opens, row: 42}}
      - action: {en: Put the handle back and reset the release from the ATS, zh: 扳回手柄，在 ATS 上复位}
        do:
          - {command: vehicle.return_release_handle, args: {door: $door}}
          - {command: signalling.reset_door_release}
        expect:
          - {use: release-withdrawn, prefix: unanswered, with: {row: 43}}
          - {use: release-alarms-clear, prefix: unanswered, first_row: 44}
      - {use: release-stays-locked, with: {id: unanswered-locked, row: 43, side: walkway}}
      - action: {en: Pull it a third time, zh: 第三次拉下手柄}
        do: {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - {use: release-at-a-stand, prefix: allowed, first_row: 46}
      - action: {en: Allow the release on the ATS, zh: 在 ATS 上同意解锁}
        do: {command: signalling.answer, args: {prompt: door_release, answer: confirm}}
        expect:
          - {use: release-granted, with: {row: 57}}
      - {use: release-opens, with: {id: allowed-opens, row: 57}}
      - action: {en: Put the handle back and reset the release from the ATS, zh: 扳回手柄，在 ATS 上复位}
        do:
          - {command: vehicle.return_release_handle, args: {door: $door}}
          - {command: signalling.reset_door_release}
        expect:
          - {use: release-withdrawn, prefix: allowed, with: {row: 58}}
          - {use: release-alarms-clear, prefix: allowed, first_row: 59}
      - {use: release-stays-locked, with: {id: allowed-locked, row: 58, side: walkway}}
      - action: {en: Turn $spks off, zh: 复位 $spks}
        do: {command: signalling.reset_spks}
        expect:
          - id: brake-off
            row: 61
            text: {en: The emergency brake is released, zh: 紧急制动处于缓解状态}
            point: signalling.emergency_brake
            is: false
            within: $response_time
          - {use: goes-on-in-fam, prefix: last, with: {row: 62}}
