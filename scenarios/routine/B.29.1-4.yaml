id: B.29.1-4
family: routine
title: {en: "Emergency door release, each handle", zh: 车门紧急解锁联动（逐个手柄）}
source: {standard: DBJ33-FAO, table: B.29.1-4}
duration: 3 min
note:
  en: >-
    Only the doors on the walkway side are released. Skip the others, and test them in a second round with the walkway
    on their side. Keep the train from moving off, but not with the emergency brake, which column 5 looks for once the
    door is open. Guard the open door. Answer the prompt within 60 s, or the doors are released anyway. Of the table's
    two ways back, reset and refusal, the reset is used. The site's doors need `car` and `intercom`.
  zh: >-
    只有疏散平台一侧的车门能解锁；另一侧先跳过，待疏散平台位于该侧时再测一轮。整轮不得给列车发车条件，但不要用紧急制动扣车：第 5
    列要在车门拉开后查看紧急制动。开门处须有人防护。弹窗须在 60 s
    内应答，否则车门自动获准解锁。原表允许复位或拒绝，这里采用复位。车门资料中须填写车厢号和对讲号。
routine:
  round: door
  summary: B.29.1-3
  columns:
    - {en: "Pulled: ISCS alarm", zh: 拉手柄：ISCS 报警}
    - {en: "Pulled: call on the ISCS", zh: 拉手柄：ISCS 对讲请求}
    - {en: "Pulled: video and caption", zh: 拉手柄：视频及水印}
    - {en: "Pulled: call on the IPH desk", zh: 拉手柄：IPH 对讲请求}
    - {en: "Allowed: emergency brake, door opens", zh: 授权：紧急制动，门可开}
    - {en: "Reset: no call on the ISCS", zh: 复位：ISCS 无对讲请求}
    - {en: "Reset: no ISCS alarm", zh: 复位：ISCS 无报警}
    - {en: "Reset: no call on the IPH desk", zh: 复位：IPH 无对讲请求}
    - {en: "Reset: no IPH alarm", zh: 复位：IPH 无报警}
    - {en: "Reset: door locked", zh: 复位：车门锁闭}
subjects:
  - train
  - door
  - {kind: section, where: {use: running}}
setup:
  - {command: signalling.place_standing_in_section}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, at_most: 0 km/h}
  - {point: signalling.emergency_brake, is: false, within: $response_time}
steps:
  - action:
      en: Pull the release handle of door $door, which must be on the walkway side
      zh: 拉下 $door 号车门（须在疏散平台一侧）的紧急解锁手柄
    do: {command: vehicle.pull_release_handle, args: &door {door: $door}}
    expect:
      - id: iscs-alarm
        row: 1
        text: {en: The ISCS reports the release at door $door, zh: ISCS 报 $door 号车门紧急解锁}
        point: iscs.door_alarm
        args: {alarm: door_release, door: $door}
        becomes: true
        within: $alarm_time
      - id: iscs-call
        row: 2
        text: {en: The ISCS shows intercom $door.intercom calling, zh: ISCS 显示 $door.intercom 号对讲呼叫}
        point: iscs.intercom_state
        args: &intercom {intercom: $door.intercom}
        becomes: calling
        within: $alarm_time
      - {use: door-video-captioned, with: {row: 3}}
      - id: iph-call
        row: 4
        text:
          en: The IPH desk shows intercom $door.intercom of car $door.car calling
          zh: IPH 工作站显示 $door.car 号车厢 $door.intercom 号对讲呼叫
        all:
          - {point: pa_pis.intercom_state, args: *intercom, becomes: calling}
          - {point: pa_pis.intercom_car, args: *intercom, is: $door.car}
        within: $alarm_time
  - action: {en: Allow the release on the ATS, zh: 在 ATS 上同意解锁}
    do: {command: signalling.answer, args: {prompt: door_release, answer: confirm}}
    expect:
      - id: granted
        row: 5
        discipline: signalling
        text: {en: The doors on the walkway side are released, zh: 疏散侧车门获得解锁许可}
        point: vehicle.release_enabled
        args: {side: walkway}
        becomes: true
        within: $response_time
  - action: {en: Open door $door by hand, zh: 手动打开 $door 号车门}
    do: {command: vehicle.open_door_by_hand, args: {door: $door, side: walkway}}
    expect:
      - id: opens
        row: 5
        discipline: signalling
        text: {en: Door $door opens, zh: $door 号车门能拉开}
        point: vehicle.door_open
        args: *door
        becomes: true
        within: $door_time
      - id: braked
        row: 5
        text: {en: The emergency brake is on, zh: 列车已施加紧急制动}
        point: signalling.emergency_brake
        is: true
        within: $response_time
  - action: {en: "Shut the door, put the handle back and reset the release", zh: 关好车门，扳回手柄并复位紧急解锁}
    do:
      - &shut {command: vehicle.shut_door_by_hand, args: *door}
      - {command: vehicle.reset_door_release, args: *door}
    expect:
      - id: iscs-idle
        row: 6
        text: {en: The call leaves the ISCS, zh: ISCS 上的对讲请求消失}
        point: iscs.intercom_state
        args: *intercom
        becomes: idle
        within: $alarm_time
      - id: iscs-clear
        row: 7
        text: {en: The release alarm leaves the ISCS, zh: ISCS 紧急解锁报警消除}
        point: iscs.train_alarm
        args: {alarm: door_release}
        becomes: false
        within: $alarm_time
      - id: iph-idle
        row: 8
        text: {en: The call leaves the IPH desk, zh: IPH 工作站上的对讲请求消失}
        point: pa_pis.intercom_state
        args: *intercom
        becomes: idle
        within: $alarm_time
      - id: iph-clear
        row: 9
        text: {en: The IPH desk has no alarm left for this train, zh: IPH 工作站不再有该车的报警}
        point: pa_pis.intercom_calls
        becomes: 0
        within: $alarm_time
      - {use: release-withdrawn, with: {row: 10}}
  - {use: release-stays-locked, with: {id: locked, row: 10, side: walkway}}
  - action: {en: Make sure that door $door is shut, zh: 确认 $door 号车门已关好}
    do: *shut
