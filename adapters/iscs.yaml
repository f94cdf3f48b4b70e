# The integrated supervisory control system: alarms, and the video that it calls up.
adapter: iscs
discipline: iscs

enums:
  camera:
    track_ahead: {en: track ahead, zh: 列车前方}
    smoke_detector: {en: smoke detector, zh: 感烟区域}

points:
  train_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS shows the train alarm: $alarm", zh: 中央 ISCS 显示列车报警：$alarm}
    text_false: {en: "The central ISCS does not show the train alarm: $alarm", zh: 中央 ISCS 未显示列车报警：$alarm}
  local_train_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ISCS shows the train alarm: $alarm", zh: 车站或车场 ISCS 显示列车报警：$alarm}
    text_false: {en: "The station or depot ISCS does not show the train alarm: $alarm", zh: 车站或车场 ISCS 未显示列车报警：$alarm}
  platform_alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS shows the platform alarm: $alarm", zh: 中央 ISCS 显示站台报警：$alarm}
    text_false: {en: "The central ISCS does not show the platform alarm: $alarm", zh: 中央 ISCS 未显示站台报警：$alarm}
  local_platform_alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ISCS shows the platform alarm: $alarm", zh: 车站或车场 ISCS 显示站台报警：$alarm}
    text_false:
      en: "The station or depot ISCS does not show the platform alarm: $alarm"
      zh: 车站或车场 ISCS 未显示站台报警：$alarm
  section_alarm:
    of: section
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS shows the section alarm: $alarm", zh: 中央 ISCS 显示区间报警：$alarm}
    text_false: {en: "The central ISCS does not show the section alarm: $alarm", zh: 中央 ISCS 未显示区间报警：$alarm}
  local_section_alarm:
    of: section
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ISCS shows the section alarm: $alarm", zh: 车站或车场 ISCS 显示区间报警：$alarm}
    text_false: {en: "The station or depot ISCS does not show the section alarm: $alarm", zh: 车站或车场 ISCS 未显示区间报警：$alarm}
  zone_alarm:
    of: zone
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS shows the track alarm: $alarm", zh: 中央 ISCS 显示股道报警：$alarm}
    text_false: {en: "The central ISCS does not show the track alarm: $alarm", zh: 中央 ISCS 未显示股道报警：$alarm}
  local_zone_alarm:
    of: zone
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ISCS shows the track alarm: $alarm", zh: 车站或车场 ISCS 显示股道报警：$alarm}
    text_false: {en: "The station or depot ISCS does not show the track alarm: $alarm", zh: 车站或车场 ISCS 未显示股道报警：$alarm}
  line_alarm:
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS shows the line-wide alarm: $alarm", zh: 中央 ISCS 显示全线报警：$alarm}
    text_false: {en: "The central ISCS does not show the line-wide alarm: $alarm", zh: 中央 ISCS 未显示全线报警：$alarm}
  local_line_alarm:
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station or depot ISCS shows the line-wide alarm: $alarm", zh: 车站或车场 ISCS 显示全线报警：$alarm}
    text_false:
      en: "The station or depot ISCS does not show the line-wide alarm: $alarm"
      zh: 车站或车场 ISCS 未显示全线报警：$alarm
  train_camera:
    of: train
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The ISCS shows the train's video: $camera", zh: ISCS 推送列车视频：$camera}
    text_false: {en: "The ISCS does not show the train's video: $camera", zh: ISCS 未推送列车视频：$camera}
  train_part_camera:
    of: train
    type: bool
    args: {camera: {type: enum, values: camera}, part: {type: text}}
    text: {en: "The ISCS shows the train's video: $camera ($part)", zh: ISCS 推送列车视频：$camera（$part）}
    text_false: {en: "The ISCS does not show the train's video: $camera ($part)", zh: ISCS 未推送列车视频：$camera（$part）}
  platform_camera:
    of: platform
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The ISCS shows the platform's video: $camera", zh: ISCS 推送站台视频：$camera}
    text_false: {en: "The ISCS does not show the platform's video: $camera", zh: ISCS 未推送站台视频：$camera}
  section_camera:
    of: section
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The ISCS shows the section's video: $camera", zh: ISCS 推送区间视频：$camera}
    text_false: {en: "The ISCS does not show the section's video: $camera", zh: ISCS 未推送区间视频：$camera}
  video_caption_train: {of: train, type: text, text: {en: Train number in the video's caption, zh: 视频字幕中的列车号}}
  video_caption_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The video's caption names the alarm: $alarm", zh: 视频字幕含报警：$alarm}
    text_false: {en: "The video's caption does not name the alarm: $alarm", zh: 视频字幕不含报警：$alarm}
  smoke_alarm:
    of: train
    type: bool
    args: {detector: {type: text}}
    text: {en: The ISCS shows smoke detector $detector in alarm, zh: ISCS 显示 $detector 号感烟探测器报警}
    text_false: {en: The ISCS does not show smoke detector $detector in alarm, zh: ISCS 未显示 $detector 号感烟探测器报警}
  smoke_alarm_count:
    of: train
    type: integer
    text: {en: Smoke detectors in alarm on the ISCS, zh: ISCS 上报警的感烟探测器数量}

params:
  video_time:
    default: 15 s
    text: {en: Time for a camera to be called up, zh: 视频推送的时间}
    source: faoctl allowance; the standard sets none
