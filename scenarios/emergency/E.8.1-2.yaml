id: E.8.1-2
family: emergency
title: {en: A drill for an attack on a station, zh: 车站遇袭演练}
source: {standard: DBJ33-FAO, table: E.8.1-2}
duration: 90 min
exclusive: true
note:
  en: >-
    Call no emergency service for real unless that was agreed with it. The skip is set first, while the train is still
    on its way. The ventilation is set for each kind of attack in turn; the fans must be running beforehand.
  zh: 未与对方事先约定，不得真实拨打报警电话。趁列车尚在途中先设跳停。通风按各种袭击情形依次演练，开始前风机须在运行。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
  - {role: ahead, kind: platform, from: platform.next}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_platform, of: origin}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: iscs.station_fans_running, of: origin, args: {fans: trackway}, is: true}
  - {point: iscs.station_fans_running, of: ahead, args: {fans: trackway}, is: true}
steps:
  - {use: skip-ordered, with: {row: 5, at: platform, name: $platform}}
  - action: {en: The train comes to $platform, zh: 列车驶近 $platform}
    expect:
      - {use: passes-platform, with: {id: passes, row: 5}}
  - action: {en: The dispatcher calls up the station's video, zh: 行调调看该站视频}
    do: {command: cctv.call_up_platform, args: {desk: central_iscs}}
    expect:
      - id: video
        row: 3
        text: {en: The central ISCS shows it, zh: 中央 ISCS 出现画面}
        point: cctv.platform_picture
        args: {desk: central_iscs}
        becomes: true
        within: $video_time
      - id: station-report
        row: 1
        discipline: operations
        text: {en: The station controller has told the dispatcher what kind of attack it is, zh: 行值已把袭击的种类报给行调}
  - {use: attack-reported, with: {services_row: 2, plan_row: 4}}
  - {use: station-is-told, with: {row: 6}}
  - action: {en: Evacuate the station, zh: 疏散车站}
    expect:
      - id: station-closed
        row: 6
        discipline: operations
        text: {en: The station asks to close and its staff lead the passengers out, zh: 车站提出关站，站务带乘客出站}
  - {use: gas-attack-fans, with: {other: ahead}, first_row: 9}
  - use: fire-mode-ordered
    prefix: concourse
    with:
      row: 8
      desk: central_iscs
      mode: concourse_fire
      action: {en: "Explosion in the concourse: order its fire mode", zh: 站厅爆炸：下发站厅火灾模式}
  - {use: air-mode-reset, with: {row: 11}, prefix: concourse}
  - use: fire-mode-ordered
    with:
      row: 7
      desk: central_iscs
      mode: platform_fire
      action: {en: "Explosion on the platform: order its fire mode", zh: 站台爆炸：下发站台火灾模式}
  - {use: smoke-doors-open, with: {row: 12}}
  - {use: air-mode-reset, with: {row: 11}}
  - {use: smoke-doors-close, with: {row: 12}}
  - action: {en: The dispatcher cancels the skip, zh: 行调取消跳停}
    do: {command: signalling.cancel_platform_skip}
    expect:
      - id: skip-gone
        row: 13
        text: {en: It leaves the ATS, zh: ATS 上跳停解除}
        point: signalling.platform_skipped
        becomes: false
        within: $response_time
