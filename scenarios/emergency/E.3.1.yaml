id: E.3.1
family: emergency
title: {en: A person on the track, zh: 有人进入轨行区}
source: {standard: DBJ33-FAO, table: E.3.1}
duration: 60 min
note:
  en: >-
    Nobody really goes on the track. One SPKS is checked here; in the drill, the stations on either side turn theirs
    on as well.
  zh: 演练中无人真正进入轨行区。这里检查一个 SPKS；演练时前后相邻车站也应激活各自的 SPKS。
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: platform, from: spks.platform}
  - {kind: section, from: spks.section}
  - {role: origin, kind: platform, from: platform.previous}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: inside
    title: {en: A train inside the area, zh: 列车在防护范围内}
    setup:
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
    steps:
      - action: {en: The station turns $spks on and tells the dispatcher, zh: 车站激活 $spks 并报告行调}
        do: {command: signalling.activate_spks}
        expect:
          - {use: spks-reported, with: {id: reported, row: 1, alarm: spks_active}}
          - {use: spks-indicated, with: {lamp_row: 1, area_row: 1}}
          - {use: braked-and-kept, with: {row: 1}}
      - action: {en: Open the end door at the tail of $platform, zh: 打开 $platform 尾端端门}
        do: {command: psd.open_end_door, args: {end: tail}}
        expect:
          - {use: end-door-shown, with: {end: tail, video_row: 1, alarm_row: 1}}
  - id: outside
    title: {en: A train outside the area, zh: 列车在防护范围外}
    setup:
      - {command: signalling.place_dwelling, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
    steps:
      - action: {en: Turn $spks on and let the departure from $origin come, zh: 激活 $spks，等过 $origin 的发车时刻}
        do: {command: signalling.activate_spks}
        expect:
          - id: kept-out
            row: 1
            text: {en: The train does not enter the area, zh: 列车不进入防护范围}
            point: signalling.in_spks_area
            is: false
            for: $dwell_and_departure
  - id: search
    title: {en: Searching the line, zh: 巡查区间}
    setup:
      - {command: signalling.place_dwelling, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
      - {command: signalling.activate_spks}
    steps:
      - {use: held-behind, with: {row: 2}}
      - action: {en: Let the departure time pass, zh: 等过发车时刻}
        expect:
          - id: held-train
            row: 2
            text: {en: The train stays on its mark, zh: 列车停在原位}
            point: signalling.on_mark
            is: true
            for: $dwell_and_departure
      - action: {en: Station staff board and a driver takes over, zh: 站务上车，司机接管}
        do:
          - {command: vehicle.turn_on, args: {switch: driver_key}}
          - {command: signalling.select_mode, args: {mode: CM}}
        expect:
          - id: manual
            row: 3
            text: {en: The train changes from FAM to CM, zh: 列车由 FAM 转为 CM}
            point: signalling.driving_mode
            becomes: CM
            within: $response_time
      - action: {en: Turn $spks off and cancel the hold, zh: 复位 $spks，取消扣车}
        do:
          - {command: signalling.reset_spks}
          - {command: signalling.release_platform, of: origin}
        expect:
          - {use: spks-reported, with: {id: reset-reported, row: 4, alarm: spks_reset}}
          - {use: spks-cleared, with: {lamp_row: 4, area_row: 4}}
      - action: {en: Drive slowly through $section and search it, zh: 慢速驶过 $section，沿途查找}
        do: {command: vehicle.drive_on}
        expect:
          - id: searched
            text: {en: The train reaches $platform, zh: 列车驶抵 $platform}
            point: signalling.stopped_at_platform
            becomes: true
            within: $slow_run_time
      - action:
          en: Once the person is aboard, or three runs each way have found nobody, hand the train back
          zh: 找到人并带上车，或上下行各查三趟无果后，交还列车
        do:
          - {command: vehicle.turn_off, args: {switch: driver_key}}
          - {command: signalling.select_mode, args: {mode: FAM}}
        expect:
          - id: fam
            row: 5
            text: {en: The train returns to FAM, zh: 列车回到 FAM}
            point: signalling.driving_mode
            becomes: FAM
            within: $response_time
