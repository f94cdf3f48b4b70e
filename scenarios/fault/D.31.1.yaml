id: D.31.1
family: fault
title: {en: A platform emergency door is not locked, zh: 站台应急门未锁闭}
source: {standard: DBJ33-FAO, table: D.31.1}
duration: 50 min
note:
  en: Work on the door's lock contact; leave the leaf shut, since it swings out over the platform.
  zh: 请在门锁触点上模拟，门扇保持关闭。
subjects: [train, platform]
params:
  emergency_door:
    default: "1"
    text: {en: Number of the emergency door to test, zh: 受测应急门的编号}
    source: chosen by the site
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: psd.closed_and_locked, is: true}
sections:
  - id: approaching
    title: {en: Train approaching, zh: 列车在区间}
    steps:
      - use: train-approaching
      - action: &unlock {en: Make emergency door $emergency_door show as not locked, zh: 使 $emergency_door 号应急门失去锁闭表示}
        do: &inject {command: psd.inject_door_fault, args: {fault: emergency_door_unlocked, door: $emergency_door}}
        expect:
          - {use: psd-loop-lost, prefix: approaching, with: {row: 1}}
          - {use: platform-alarm-on-ats, prefix: approaching, with: {row: 2}}
          - {use: emergency-door-shown, prefix: approaching, first_row: 3, with: {reaction: waits-outside}}
      - {use: emergency-door-bypassed, prefix: approaching, first_row: 7, with: {resume: let-in-by-dispatcher}}
  - id: entering
    title: {en: Train entering, zh: 列车进站}
    steps:
      - use: train-entering
      - action: *unlock
        do: *inject
        expect:
          - {use: psd-loop-lost, prefix: entering, with: {row: 9}}
          - {use: platform-alarm-on-ats, prefix: entering, with: {row: 10}}
          - {use: emergency-door-shown, prefix: entering, first_row: 11, with: {reaction: braked-and-kept}}
      - {use: emergency-door-bypassed, prefix: entering, first_row: 15, with: {resume: resumes-to-mark}}
  - id: standing
    title: {en: Train standing, zh: 列车停站}
    steps:
      - use: train-standing
      - action: *unlock
        do: *inject
        expect:
          - {use: psd-loop-lost, prefix: standing, with: {row: 17}}
          - {use: emergency-door-shown, prefix: standing, first_row: 18, with: {reaction: braked-and-kept}}
      - {use: emergency-door-bypassed, prefix: standing, first_row: 22, with: {resume: resumes-departure}}
  - id: leaving
    title: {en: Train leaving, zh: 列车出站}
    steps:
      - use: train-leaving
      - action: *unlock
        do: *inject
        expect:
          - {use: psd-loop-lost, prefix: leaving, with: {row: 24}}
          - {use: platform-alarm-on-ats, prefix: leaving, with: {row: 25}}
          - {use: emergency-door-shown, prefix: leaving, first_row: 26, with: {reaction: braked-and-kept}}
      - {use: emergency-door-bypassed, prefix: leaving, first_row: 30, with: {resume: resumes-departure}}
