id: E.9.1
family: emergency
title: {en: A drill for evacuating a train in a tunnel, zh: 区间疏散演练}
source: {standard: DBJ33-FAO, table: E.9.1}
duration: 4 h
exclusive: true
note:
  en: >-
    The dispatcher's emergency brake strands the train. The door handle is pulled anew for the consent and for the
    60 s without an answer. The door that the driver keys open is the staff door of the nearer cab car.
    The inspection run is a section of its own.
  zh: 用远程紧急制动使列车迫停。同意解锁和 60 s 无应答两项各重新拉一次手柄。司机用钥匙打开的是较近一端的登乘门。巡道单列为一节。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
  - {role: opposite, kind: platform, from: platform.opposite}
  - {kind: spks, from: platform.spks}
  - {role: rear_spks, kind: spks, from: origin.spks}
  - door
  - {kind: intercom, from: door.intercom}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: orderly
    title: {en: Staff lead the evacuation, zh: 有序疏散}
    setup: &stranded
      - {command: signalling.place_in_section}
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_platform, of: origin}
      - {command: signalling.reserve_platform, of: opposite}
      - {command: signalling.reserve_spks}
      - {command: signalling.reserve_spks, of: rear_spks}
      - {command: signalling.apply_remote_brake}
    requires: &standing
      - {point: vehicle.speed, at_most: 0 km/h, within: $stopping_time}
    steps:
      - {use: both-ends-protected, with: {row: 1}}
      - action: {en: A passenger presses intercom $intercom and the dispatcher answers, zh: 乘客按下 $intercom 号对讲，行调接听}
        do:
          - {command: vehicle.press_intercom, args: {intercom: $intercom}}
          - {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
        expect:
          - {use: call-connected, with: {row: 1}}
          - id: video
            row: 2
            text: {en: The central ISCS calls up that car's video, zh: 中央 ISCS 弹出该车厢视频}
            point: iscs.train_part_camera
            args: {camera: intercom, part: $intercom}
            becomes: true
            within: $video_time
      - {use: train-hears, with: {id: iph, row: 3, desk: iph, from: &iph {en: the IPH desk, zh: IPH 工作站}}}
      - {use: train-is-told, with: {row: 4, message: recorded}}
      - {use: both-tracks-held, with: {row: 5}}
      - action: {en: The dispatcher plans the evacuation, zh: 行调确定疏散方案}
        expect:
          - id: located
            row: 5
            text: {en: The ATS shows the train in $section and how far each station is, zh: ATS 显示列车在 $section 及其距两端车站的距离}
            all:
              - {point: signalling.in_section, is: true}
              - {point: signalling.station_distance, args: {station: previous}, above: 0 m}
              - {point: signalling.station_distance, args: {station: next}, above: 0 m}
          - {id: direction, row: 5, discipline: operations, text: {en: The dispatcher picks the nearer way out, zh: 行调选定较近的疏散方向}}
          - id: stations-told
            row: 6
            discipline: operations
            text: {en: The stations at both ends are told to get ready, zh: 两端车站接到准备疏散的通知}
          - {id: staff-sent, row: 7, discipline: operations, text: {en: A driver and station staff are sent to the train, zh: 司机、站务被派往列车}}
      - {use: tunnel-fans-run, with: {row: 7, mode: ventilation}}
      - action: {en: The driver keys open the nearest door on the walkway side, zh: 司机用钥匙电解锁疏散平台侧最近的车门}
        do: {command: vehicle.open_staff_door, args: {side: outside}}
        expect:
          - id: door-opened
            row: 8
            text: {en: The door opens, zh: 该门打开}
            point: vehicle.staff_door_open
            becomes: true
            within: $door_time
      - {use: train-is-told, with: {row: 9}, prefix: leaving}
      - action: {en: Evacuate the train, zh: 疏散乘客}
        expect:
          - {id: led-out, row: 9, discipline: operations, text: {en: Driver and staff lead the passengers out, zh: 司机、站务带乘客撤出}}
      - action: {en: Close the door again, zh: 重新关好该门}
        do: {command: vehicle.close_staff_door}
      - {use: evacuated-train-removed, first_row: 10}
  - id: orderly-patrol
    title: {en: Inspecting the line afterwards, zh: 有序疏散后的巡道}
    setup: &patrol
      - {command: signalling.place_at_platform, of: origin}
      - {command: signalling.reserve_section}
      - {command: signalling.reserve_platform}
    steps:
      - {use: line-patrolled, with: {row: 14}, prefix: patrol}
  - id: urgent
    title: {en: Passengers must get out at once, zh: 紧急疏散}
    setup: *stranded
    requires: *standing
    steps:
      - action: {en: A passenger pulls the release handle of door $door, zh: 乘客拉下 $door 号门的解锁手柄}
        do: {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - id: release-alarm
            row: 15
            text: {en: The central ISCS reports the release at that door, zh: 中央 ISCS 报该门紧急解锁}
            point: iscs.door_alarm
            args: {alarm: door_release, door: $door}
            becomes: true
            within: $alarm_time
          - id: door-video
            row: 15
            text: {en: It calls up the camera there, zh: 并弹出该处视频}
            point: iscs.train_part_camera
            args: {camera: door, part: $door}
            becomes: true
            within: $video_time
      - action: {en: The dispatcher answers the call and asks how the passengers are, zh: 行调接听对讲，询问车内情况}
        do: {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
        expect:
          - {use: call-connected, with: {row: 16}, prefix: urgent}
      - {use: both-tracks-held, with: {row: 17}, prefix: urgent}
      - {use: tunnel-fans-run, with: {row: 17, mode: ventilation}, prefix: urgent}
      - {use: both-ends-protected, with: {row: 18}, prefix: urgent}
      - {use: train-hears, with: {id: urgent-iph, row: 19, desk: iph, from: *iph}}
      - {use: release-pulled-anew, prefix: consent}
      - action: {en: The request reaches the ATS, zh: 申请送达 ATS}
        expect:
          - {use: release-asked, with: {row: 20}}
      - action: {en: The dispatcher consents, zh: 行调同意解锁}
        do: {command: signalling.answer, args: {prompt: door_release, answer: confirm}}
        expect:
          - {use: release-granted, with: {row: 22}}
      - {use: release-stays-locked, with: {id: far-side, row: 20, side: far}}
      - {use: release-opens, with: {id: walkway-side, row: 20}}
      - {use: release-pulled-anew, prefix: unanswered}
      - action: {en: Leave the request unanswered, zh: 不应答该申请}
        expect:
          - {use: release-times-out, with: {row: 21}, prefix: unanswered}
      - {use: release-opens, with: {id: opens-unanswered, row: 21}}
      - {use: train-is-told, with: {row: 24}, prefix: urgent}
      - action: {en: Evacuate the train, zh: 疏散乘客}
        expect:
          - id: met-from-both-ends
            row: 23
            discipline: operations
            text: {en: "Staff from both ends and the driver, sent by the dispatcher, lead the passengers out", zh: 两端站务和司机按行调通知带乘客撤出}
      - action: {en: Reset the handle, zh: 复位手柄}
        do: {command: vehicle.reset_door_release, args: {door: $door}}
      - {use: evacuated-train-removed, first_row: 25, prefix: urgent}
  - id: urgent-patrol
    title: {en: Inspecting the line after that, zh: 紧急疏散后的巡道}
    setup: *patrol
    steps:
      - {use: line-patrolled, with: {row: 29}, prefix: urgent-patrol}
