id: B.16.1-3
family: routine
title: {en: Each passenger intercom calls the centre, zh: 乘客紧急对讲联动（逐对讲）}
source: {standard: DBJ33-FAO, table: B.16.1-3}
note:
  en: Each intercom calls twice. The IPH desk takes the first call, and the ISCS the second.
  zh: 每个对讲呼叫两次：第一次由 IPH 工作站接听，第二次由 ISCS 接听。
duration: 2 min
subjects: [train, intercom]
routine:
  round: intercom
  summary: B.16.1-2
  columns:
    - {en: "Before, no HMI alarm", zh: 按下前 HMI 无报警}
    - {en: "Before, no ATS alarm", zh: 按下前 ATS 无报警}
    - {en: "Before, no ISCS alarm", zh: 按下前 ISCS 无报警}
    - {en: "Before, no CCTV picture", zh: 按下前未推 CCTV}
    - {en: "Before, no IPH alarm", zh: 按下前 IPH 无报警}
    - {en: HMI alarm, zh: HMI 报警}
    - {en: CCTV picture and caption, zh: CCTV 画面及水印}
    - {en: ISCS alarm, zh: ISCS 报警}
    - {en: ATS alarm, zh: ATS 报警}
    - {en: IPH alarm, zh: IPH 报警}
    - {en: Call on the IPH, zh: IPH 通话}
    - {en: "IPH hangs up, HMI clear", zh: IPH 挂断后 HMI 无报警}
    - {en: "IPH hangs up, ISCS clear", zh: IPH 挂断后 ISCS 无报警}
    - {en: "IPH hangs up, IPH clear", zh: IPH 挂断后 IPH 无报警}
    - {en: "IPH hangs up, ATS clear", zh: IPH 挂断后 ATS 无报警}
    - {en: Call on the ISCS, zh: ISCS 通话}
    - {en: "ISCS hangs up, HMI clear", zh: ISCS 挂断后 HMI 无报警}
    - {en: "ISCS hangs up, ISCS clear", zh: ISCS 挂断后 ISCS 无报警}
    - {en: "ISCS hangs up, IPH clear", zh: ISCS 挂断后 IPH 无报警}
    - {en: "ISCS hangs up, ATS clear", zh: ISCS 挂断后 ATS 无报警}
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: See that no intercom is pressed, zh: 确认各对讲按钮均未按下}
    expect:
      - {use: no-calls, with: {vehicle: 1, ats: 2, iscs: 3, iph: 5}, prefix: before}
      - id: before-video
        row: 4
        text: {en: The ISCS shows no picture from this train, zh: ISCS 上没有该车的视频}
        all:
          - {point: iscs.train_camera, args: {camera: intercom}, is: false}
          - {point: iscs.video_caption_train, is_not: $train}
        for: 5 s
  - action: {en: Press intercom $intercom, zh: 按下 $intercom 号对讲}
    do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - id: vehicle-call
        row: 6
        text:
          en: The vehicle's display shows an alarm for intercom $intercom only
          zh: 车辆屏上仅 $intercom 号对讲报警
        all:
          - {point: vehicle.intercom_state, args: {intercom: $intercom}, is: calling}
          - {point: vehicle.intercom_calls, is: 1}
        within: $alarm_time
        for: 5 s
      - id: video
        row: 7
        text: {en: The central ISCS brings up the picture of this intercom, zh: 中央 ISCS 弹出该对讲处的视频}
        point: iscs.train_part_camera
        args: {camera: intercom, part: $intercom}
        becomes: true
        within: $video_time
      - id: caption
        row: 7
        text:
          en: The caption gives this train, car $intercom.car and the right time
          zh: 水印为本车、$intercom.car 号车厢，时间正确
        all:
          - {point: iscs.video_caption_train, is: $train}
          - {point: iscs.video_caption_car, is: $intercom.car}
          - {point: iscs.video_caption_offset, between: $caption_clock_error}
        after: video
        within: $response_time
      - id: iscs-call
        row: 8
        text:
          en: The ISCS lists the call, from car $intercom.car of this train
          zh: ISCS 列出该呼叫，为本车 $intercom.car 号车厢
        all:
          - {point: iscs.intercom_state, args: {intercom: $intercom}, is: calling}
          - {point: iscs.intercom_car, args: {intercom: $intercom}, is: $intercom.car}
        within: $alarm_time
      - id: ats-call
        row: 9
        text:
          en: The ATS shows an alarm for intercom $intercom of this train only
          zh: ATS 上仅本车 $intercom 号对讲报警
        all:
          - {point: signalling.train_alarm, args: {alarm: intercom}, is: true}
          - {point: signalling.intercom_alarm, args: {intercom: $intercom}, is: true}
          - {point: signalling.intercom_alarm_count, is: 1}
        within: $alarm_time
        for: 5 s
      - id: iph-call
        row: 10
        text:
          en: The IPH desk lists this train, car $intercom.car and intercom $intercom
          zh: IPH 工作站列出本车、$intercom.car 号车厢、$intercom 号对讲
        all:
          - {point: pa_pis.intercom_calls, is: 1}
          - {point: pa_pis.intercom_state, args: {intercom: $intercom}, is: calling}
          - {point: pa_pis.intercom_car, args: {intercom: $intercom}, is: $intercom.car}
        within: $alarm_time
  - action: {en: "Answer at the IPH desk, and talk", zh: 在 IPH 工作站接听并通话}
    do: {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
    expect:
      - {use: call-connected, with: {row: 11}, prefix: iph}
  - action: {en: Hang up at the IPH desk, zh: 在 IPH 工作站挂断}
    do: {command: pa_pis.hang_up_intercom, args: {intercom: $intercom}}
    expect:
      - {use: no-calls, with: {vehicle: 12, iscs: 13, iph: 14, ats: 15}, prefix: ended}
  - action: {en: Press intercom $intercom again, zh: 再次按下 $intercom 号对讲}
    do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - id: called-again
        row: 16
        text: {en: The ISCS shows a call waiting, zh: ISCS 显示有呼叫待接}
        point: iscs.intercom_state
        args: {intercom: $intercom}
        becomes: calling
        within: $alarm_time
  - action: {en: "Answer on the ISCS, and talk", zh: 在 ISCS 上接听并通话}
    do: {command: iscs.answer_intercom, args: {intercom: $intercom}}
    expect:
      - {use: call-connected, with: {row: 16, desk: iscs, discipline: iscs}, prefix: iscs}
  - action: {en: Hang up on the ISCS, zh: 在 ISCS 上挂断}
    do: {command: iscs.hang_up_intercom, args: {intercom: $intercom}}
    expect:
      - {use: no-calls, with: {vehicle: 17, iscs: 18, iph: 19, ats: 20}, prefix: ended-on-iscs}
  - action: {en: "If the IPH desk still lists the call, hang it up there", zh: 如 IPH 工作站仍列有该呼叫，将其挂断}
    do: {command: pa_pis.hang_up_intercom, args: {intercom: $intercom}}
