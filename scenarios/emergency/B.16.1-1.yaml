id: B.16.1-1
family: emergency
title: {en: A passenger's call reaches the centre, zh: 远程乘客紧急对讲联动}
source: {standard: DBJ33-FAO, table: B.16.1-1}
duration: 4 min
note:
  en: As in the traversal form B.16.1-3, the call is made twice. The IPH desk takes and ends one, the ISCS the other.
  zh: 按遍历表 B.16.1-3 呼叫两次：一次由 IPH 工作站接听、挂断，另一次由 ISCS 接听、挂断。
subjects: [train, platform, intercom]
setup:
  - {command: signalling.place_dwelling}
steps:
  - action: {en: See that no intercom button is pressed, zh: 确认各对讲按钮均未按下}
    expect:
      - {use: no-calls, with: {vehicle: 1, ats: 2, iscs: 4, iph: 5}, prefix: before}
      - id: before-video
        row: 3
        text: {en: The ISCS shows no video of this train, zh: ISCS 上没有该车的视频}
        all:
          - {point: iscs.train_camera, args: {camera: intercom}, is: false}
          - {point: iscs.video_caption_train, is_not: $train}
        for: 5 s
  - action: {en: "During the dwell, press intercom $intercom", zh: 停站期间按下 $intercom 号对讲}
    do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - id: vehicle-call
        row: 6
        text: {en: "The vehicle's display shows intercom $intercom calling, and no other", zh: 车辆屏上仅 $intercom 号对讲报警}
        all:
          - {point: vehicle.intercom_state, args: {intercom: $intercom}, is: calling}
          - {point: vehicle.intercom_calls, is: 1}
        within: $alarm_time
        for: 5 s
      - id: video
        row: 7
        text: {en: The central ISCS calls up the camera at that intercom, zh: 中央 ISCS 弹出该对讲处的视频}
        point: iscs.train_part_camera
        args: {camera: intercom, part: $intercom}
        becomes: true
        within: $video_time
      - id: caption
        row: 7
        text: {en: "Its caption gives this train, car $intercom.car and the right time", zh: 字幕为本车、$intercom.car 号车厢，时间正确}
        all:
          - {point: iscs.video_caption_train, is: $train}
          - {point: iscs.video_caption_car, is: $intercom.car}
          - {point: iscs.video_caption_offset, between: $caption_clock_error}
        after: video
        within: $response_time
      - id: iscs-call
        row: 8
        text: {en: The ISCS lists the call under this train and car $intercom.car, zh: ISCS 列出该呼叫，为本车 $intercom.car 号车厢}
        all:
          - {point: iscs.intercom_state, args: {intercom: $intercom}, is: calling}
          - {point: iscs.intercom_car, args: {intercom: $intercom}, is: $intercom.car}
        within: $alarm_time
      - {id: iscs-call-time, row: 8, discipline: iscs, text: {en: The time listed is that of the call, zh: 所列时间即按下的时间}}
      - id: ats-alarm
        text: {en: The ATS raises a vehicle alarm, zh: ATS 报出车辆报警}
        point: signalling.train_alarm
        args: {alarm: intercom}
        becomes: true
        within: $alarm_time
      - id: ats-details
        row: 9
        text: {en: "This train's details list intercom $intercom, and no other", zh: 该车明细中仅 $intercom 号对讲报警}
        all:
          - {point: signalling.intercom_alarm, args: {intercom: $intercom}, is: true}
          - {point: signalling.intercom_alarm_count, is: 1}
        within: $alarm_time
        for: 5 s
      - id: iph-call
        row: 10
        text: {en: The IPH desk shows a call waiting, zh: IPH 工作站显示有呼叫待接}
        point: pa_pis.intercom_calls
        becomes: 1
        within: $alarm_time
      - id: iph-details
        row: 11
        text: {en: "It lists this train, car $intercom.car and intercom $intercom", zh: 所列为本车、$intercom.car 号车厢、$intercom 号对讲}
        all:
          - {point: pa_pis.intercom_state, args: {intercom: $intercom}, is: calling}
          - {point: pa_pis.intercom_car, args: {intercom: $intercom}, is: $intercom.car}
        within: $alarm_time
  - action: {en: Answer on the IPH desk and talk, zh: 在 IPH 工作站接听并通话}
    do: {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
    expect:
      - {use: call-connected, with: {row: 12}, prefix: iph}
  - action: {en: Hang up on the IPH desk, zh: 在 IPH 工作站挂断}
    do: {command: pa_pis.hang_up_intercom, args: {intercom: $intercom}}
    expect:
      - {use: no-calls, with: {vehicle: 14, iscs: 15, ats: 16, iph: 17}, prefix: ended}
  - action: {en: Press the intercom again, zh: 再次按下该对讲}
    do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - id: called-again
        text: {en: The ISCS shows the call waiting, zh: ISCS 显示有呼叫待接}
        point: iscs.intercom_state
        args: {intercom: $intercom}
        becomes: calling
        within: $alarm_time
  - action: {en: Answer on the ISCS and talk, zh: 在 ISCS 上接听并通话}
    do: {command: iscs.answer_intercom, args: {intercom: $intercom}}
    expect:
      - {use: call-connected, with: {row: 13, desk: iscs, discipline: iscs}, prefix: iscs}
  - action: {en: Hang up on the ISCS, zh: 在 ISCS 上挂断}
    do: {command: iscs.hang_up_intercom, args: {intercom: $intercom}}
    expect:
      - {use: no-calls, with: {vehicle: 14, iscs: 15, ats: 16, iph: 17}, prefix: ended-on-iscs}
