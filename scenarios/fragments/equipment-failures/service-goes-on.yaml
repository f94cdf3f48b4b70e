# Rows 1 and 11 to 16 of table B.13.1: what must still work with a set of central equipment off.
fragment: service-goes-on
steps:
  - action: {en: Run the train into $platform, zh: 安排列车驶入 $platform}
    do: {command: signalling.place_before_platform}
    expect:
      - {use: stops-at-platform, with: {row: 1}}
      - {id: pis, text: {en: The platform's displays show it arriving, zh: 站台 PIS 显示列车到站},
         point: pa_pis.platform_display, args: {message: arriving}, is: true, within: $run_time}
      - {id: pa, row: 11, text: {en: The platform's PA announces it, zh: 站台广播播报列车到站},
         point: pa_pis.platform_announcement, args: {message: arriving}, is: true, within: $run_time}
      - {id: radio, row: 12, discipline: telecom,
         text: {en: The radio console follows it to $platform, zh: 无线调度台上的位置更新为 $platform},
         point: systems.train_position, args: {desk: radio_console}, is: $platform, after: stops, within: $alarm_time}
  - action: {en: Press intercom $intercom, zh: 按下 $intercom 号紧急对讲}
    do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
    expect:
      - {id: ats, row: 13, text: {en: The ATS raises the intercom alarm, zh: ATS 出现对讲报警},
         point: signalling.train_alarm, args: {alarm: intercom}, becomes: true, within: $alarm_time}
      - {id: video, row: 14, text: {en: The ISCS brings up the video of that intercom, zh: ISCS 弹出该对讲处的视频},
         point: iscs.train_part_camera, args: {camera: intercom, part: $intercom}, becomes: true, within: $video_time}
      - {id: iscs, row: 15, text: {en: The ISCS raises the intercom alarm, zh: ISCS 出现对讲报警},
         point: iscs.train_alarm, args: {alarm: intercom}, becomes: true, within: $alarm_time}
      - {id: iph, row: 16, text: {en: The call rings on the IPH desk, zh: IPH 终端收到呼叫},
         point: pa_pis.intercom_state, args: {intercom: $intercom}, becomes: calling, within: $call_time}
