id: D.24.1
family: fault
title: {en: Platform doors fail to close, zh: 站台门关不上}
source: {standard: DBJ33-FAO, table: D.24.1}
duration: 4 h
note:
  en: >-
    Each remedy is a section of its own, with the fault set up afresh. Close the platform to the public and guard the
    open doors. A train at the platform leaves a few seconds after its doors close, so have the fault ready.
    Between sections, clear any platform door alarm that is left on the ATS.
  zh: 每种处置单独成段，各自重新设置故障。请封闭站台，并派人看守打开的门。停站列车关门后数秒即动车，请事先备好故障。各段之间请在 ATS 上解除遗留的站台门报警。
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
  - {point: psd.closed_and_locked, is: true}
sections:
  - id: approaching-lcb
    title: {en: "Train approaching: one door, closed at its LCB", zh: 列车在区间：单门故障，用 LCB 处置}
    steps:
      - {use: train-approaching, prefix: a-lcb}
      - action: &ajar {en: Leave door $door ajar, zh: 使 $door 号门关不严}
        do: &inject {command: psd.inject_door_fault, args: {fault: fails_to_close, door: $door}}
        expect:
          - {use: psd-loop-lost, prefix: a-lcb, with: {row: 1}}
          - {use: platform-alarm-on-ats, prefix: a-lcb, with: {row: 2}}
          - {use: psd-ajar-shown, prefix: a-lcb, first_row: 3, with: {reaction: waits-outside}}
      - {use: psd-closed-at-lcb, prefix: a-lcb, with: {row: 7}}
      - {use: let-in-by-dispatcher, prefix: a-lcb, with: {row: 8}}
      - {use: next-train-paired, prefix: a-lcb, with: {row: 7}}
  - id: approaching-interlock
    title: {en: "Train approaching: one door, interlock release", zh: 列车在区间：单门故障，互锁解除}
    steps:
      - use: psd-loop-stays-broken
        prefix: a-interlock
        first_row: 9
        with: {case: &approaching {reach: train-approaching, reaction: waits-outside, resume: let-in-by-dispatcher}}
  - id: approaching-psl
    title: {en: "Train approaching: whole side, closed from the PSL", zh: 列车在区间：整侧故障，用 PSL 关门}
    steps:
      - {use: psd-side-closed-at-panel, prefix: a-psl, with: {case: *approaching, row: 11, panel: psl, name: PSL}}
      - {use: let-in-by-dispatcher, prefix: a-psl, with: {row: 13}}
  - id: approaching-ibp
    title: {en: "Train approaching: whole side, closed from the IBP", zh: 列车在区间：整侧故障，用 IBP 盘关门}
    steps:
      - {use: psd-side-closed-at-panel, prefix: a-ibp, with: {case: *approaching, row: 12, panel: ibp, name: IBP}}
      - {use: let-in-by-dispatcher, prefix: a-ibp, with: {row: 13}}
  - id: approaching-side
    title: {en: "Train approaching: whole side, interlock release", zh: 列车在区间：整侧故障，互锁解除}
    steps:
      - {use: psd-side-stays-broken, prefix: a-side, first_row: 14, with: {case: *approaching}}
  - id: approaching-signal
    title: {en: "Train approaching: closed state not received", zh: 列车在区间：信号收不到关门状态}
    steps:
      - {use: psd-closed-signal-cut, prefix: a-signal, with: {case: *approaching, row: 16}}
      - {use: psd-repair-ordered, prefix: a-signal, with: {row: 17}}

  - id: entering-lcb
    title: {en: "Train entering: one door, closed at its LCB", zh: 列车进站：单门故障，用 LCB 处置}
    steps:
      - {use: train-entering, prefix: e-lcb}
      - action: *ajar
        do: *inject
        expect:
          - {use: psd-loop-lost, prefix: e-lcb, with: {row: 18}}
          - {use: platform-alarm-on-ats, prefix: e-lcb, with: {row: 19}}
          - {use: psd-ajar-shown, prefix: e-lcb, first_row: 20, with: {reaction: braked-and-kept}}
      - {use: psd-closed-at-lcb, prefix: e-lcb, with: {row: 24}}
      - {use: resumes-to-mark, prefix: e-lcb, with: {row: 25}}
      - {use: next-train-paired, prefix: e-lcb, with: {row: 24}}
  - id: entering-interlock
    title: {en: "Train entering: one door, interlock release", zh: 列车进站：单门故障，互锁解除}
    steps:
      - use: psd-loop-stays-broken
        prefix: e-interlock
        first_row: 26
        with: {case: &entering {reach: train-entering, reaction: braked-and-kept, resume: resumes-to-mark}}
  - id: entering-psl
    title: {en: "Train entering: whole side, closed from the PSL", zh: 列车进站：整侧故障，用 PSL 关门}
    steps:
      - {use: psd-side-closed-at-panel, prefix: e-psl, with: {case: *entering, row: 28, panel: psl, name: PSL}}
  - id: entering-ibp
    title: {en: "Train entering: whole side, closed from the IBP", zh: 列车进站：整侧故障，用 IBP 盘关门}
    steps:
      - {use: psd-side-closed-at-panel, prefix: e-ibp, with: {case: *entering, row: 29, panel: ibp, name: IBP}}
  - id: entering-side
    title: {en: "Train entering: whole side, interlock release", zh: 列车进站：整侧故障，互锁解除}
    steps:
      - {use: psd-side-stays-broken, prefix: e-side, first_row: 30, with: {case: *entering}}
  - id: entering-signal
    title: {en: "Train entering: closed state not received", zh: 列车进站：信号收不到关门状态}
    steps:
      - {use: psd-closed-signal-cut, prefix: e-signal, with: {case: *entering, row: 32}}

  - id: standing-lcb
    title: {en: "Train standing: one door, closed at its LCB", zh: 列车停站：单门故障，用 LCB 处置}
    steps:
      - {use: train-standing, prefix: s-lcb}
      - action: *ajar
        do: *inject
        expect:
          - {use: psd-loop-lost, prefix: s-lcb, with: {row: 33}}
          - {use: psd-ajar-shown, prefix: s-lcb, first_row: 34, with: {reaction: braked-and-kept}}
      - {use: psd-closed-at-lcb, prefix: s-lcb, with: {row: 38}}
      - {use: resumes-departure, prefix: s-lcb, with: {row: 39}}
      - {use: next-train-paired, prefix: s-lcb, with: {row: 39}}
  - id: standing-interlock
    title: {en: "Train standing: one door, interlock release", zh: 列车停站：单门故障，互锁解除}
    steps:
      - use: psd-loop-stays-broken
        prefix: s-interlock
        first_row: 40
        with: {case: &standing {reach: train-standing, reaction: braked-and-kept, resume: resumes-departure}}
  - id: standing-psl
    title: {en: "Train standing: whole side, closed from the PSL", zh: 列车停站：整侧故障，用 PSL 关门}
    steps:
      - {use: psd-side-closed-at-panel, prefix: s-psl, with: {case: *standing, row: 42, panel: psl, name: PSL}}
  - id: standing-ibp
    title: {en: "Train standing: whole side, closed from the IBP", zh: 列车停站：整侧故障，用 IBP 盘关门}
    steps:
      - {use: psd-side-closed-at-panel, prefix: s-ibp, with: {case: *standing, row: 43, panel: ibp, name: IBP}}
  - id: standing-side
    title: {en: "Train standing: whole side, interlock release", zh: 列车停站：整侧故障，互锁解除}
    steps:
      - {use: psd-side-stays-broken, prefix: s-side, first_row: 44, with: {case: *standing}}
  - id: standing-signal
    title: {en: "Train standing: closed state not received", zh: 列车停站：信号收不到关门状态}
    steps:
      - {use: psd-closed-signal-cut, prefix: s-signal, with: {case: *standing, row: 46}}
      - {use: psd-repair-ordered, prefix: s-signal, with: {row: 47}}

  - id: leaving-lcb
    title: {en: "Train leaving: one door, closed at its LCB", zh: 列车出站：单门故障，用 LCB 处置}
    steps:
      - {use: train-leaving, prefix: l-lcb}
      - action: *ajar
        do: *inject
        expect:
          - {use: psd-loop-lost, prefix: l-lcb, with: {row: 48}}
          - {use: platform-alarm-on-ats, prefix: l-lcb, with: {row: 49}}
          - {use: psd-ajar-shown, prefix: l-lcb, first_row: 50, with: {reaction: braked-and-kept}}
      - {use: psd-closed-at-lcb, prefix: l-lcb, with: {row: 54}}
      - {use: resumes-departure, prefix: l-lcb, with: {row: 55}}
      - {use: next-train-paired, prefix: l-lcb, with: {row: 55}}
  - id: leaving-interlock
    title: {en: "Train leaving: one door, interlock release", zh: 列车出站：单门故障，互锁解除}
    steps:
      - use: psd-loop-stays-broken
        prefix: l-interlock
        first_row: 56
        with: {case: &leaving {reach: train-leaving, reaction: braked-and-kept, resume: resumes-departure}}
  - id: leaving-signal
    title: {en: "Train leaving: closed state not received", zh: 列车出站：信号收不到关门状态}
    steps:
      - {use: psd-closed-signal-cut, prefix: l-signal, with: {case: *leaving, row: 58}}
      - {use: psd-repair-ordered, prefix: l-signal, with: {row: 59}}
