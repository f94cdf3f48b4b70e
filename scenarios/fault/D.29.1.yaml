id: D.29.1
family: fault
title: {en: Obstacle in a platform door, zh: 站台门遇障碍物}
source: {standard: DBJ33-FAO, table: D.29.1}
duration: 25 min
note:
  en: Use a test block, never a hand. In the second section trains move past the open door, so guard it.
  zh: 请用试块，不得用手。第二段中列车会从开着的门旁驶过，请派人看守。
subjects:
  - train
  - platform
  - door
  - {role: follower, kind: train}
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_at_platform, of: [follower, origin]}
  - {command: signalling.place_before_platform}
  - {command: signalling.join_test, of: follower, args: {other: $train}}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: lcb
    title: {en: Closed by hand, zh: 人工关门}
    steps:
      - use: train-dwelling
      - action: &block {en: Hold the test block in platform door $door while the doors close, zh: 在 $door 号站台门放入试块，等待关门}
        do: {command: psd.obstruct_door, args: {door: $door}}
        expect:
          - {use: gives-up-closing, with: {row: 1, doors: psd}}
          - id: lamp
            row: 1
            text: {en: Its lamp flashes, zh: 该门状态灯闪烁}
            point: psd.door_lamp
            args: {door: $door}
            becomes: flashing
            within: $dwell_and_departure
          - {use: platform-alarm-on-ats, with: {row: 2, alarm: door_obstructed, within: $dwell_and_departure}}
          - id: iscs
            row: 3
            text: {en: The ISCS shows which door is obstructed, zh: ISCS 指出是哪道门夹物}
            point: iscs.psd_state
            args: {door: $door}
            becomes: obstructed
            within: $dwell_and_departure
      - action: {en: Take the block out, zh: 取出试块}
        do: {command: psd.clear_doorway, args: {door: $door}}
      - {use: psd-closed-at-lcb, with: {row: 4}}
      - {use: next-train-paired, with: {row: 4}}
  - id: interlock
    title: {en: The door cannot be closed, zh: 门无法关上}
    steps:
      - {use: train-dwelling, prefix: open}
      - action: *block
        do: {command: psd.obstruct_door, args: {door: $door}}
        expect:
          - {use: gives-up-closing, prefix: open, with: {row: 5, doors: psd}}
          - {use: kept-by-psd, with: {row: 5}}
      - {use: psd-interlock-released, with: {case: {resume: resumes-departure}, lamp_row: 5, train_row: 5}}
      - {use: next-train-let-in, with: {row: 5}}
