# Train doors and platform doors on the ISCS.
adapter: iscs

enums:
  camera:
    door: {en: door, zh: 车门区域}
    platform: {en: platform, zh: 站台}
    end_door: {en: end door, zh: 端门}
  iscs_page:
    psd: {en: platform doors, zh: 站台门}

points:
  train_door_state:
    of: train
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Train door $door on the central ISCS, zh: 中央 ISCS 显示的 $door 号车门状态}
  local_train_door_state:
    of: train
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Train door $door on the station's ISCS, zh: 车站 ISCS 显示的 $door 号车门状态}
  psd_state:
    of: platform
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Platform door $door on the central ISCS, zh: 中央 ISCS 显示的 $door 号站台门状态}
  local_psd_state:
    of: platform
    type: enum
    values: door_state
    args: {door: {type: text}}
    text: {en: Platform door $door on the station's ISCS, zh: 车站 ISCS 显示的 $door 号站台门状态}
  door_alarm:
    of: train
    type: bool
    args: {alarm: {type: enum, values: alarm}, door: {type: text}}
    text: {en: "The central ISCS reports for train door $door: $alarm", zh: 中央 ISCS 对 $door 号车门报：$alarm}
    text_false: {en: "The central ISCS does not report for train door $door: $alarm", zh: 中央 ISCS 对 $door 号车门未报：$alarm}
  platform_part_alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}, part: {type: text, labels: platform_end}}
    text: {en: "The central ISCS shows the platform alarm: $alarm ($part)", zh: 中央 ISCS 显示站台报警：$alarm（$part）}
    text_false:
      en: "The central ISCS does not show the platform alarm: $alarm ($part)"
      zh: 中央 ISCS 未显示站台报警：$alarm（$part）
  local_platform_part_alarm:
    of: platform
    type: bool
    args: {alarm: {type: enum, values: alarm}, part: {type: text, labels: platform_end}}
    text: {en: "The station's ISCS shows the platform alarm: $alarm ($part)", zh: 车站 ISCS 显示站台报警：$alarm（$part）}
    text_false:
      en: "The station's ISCS does not show the platform alarm: $alarm ($part)"
      zh: 车站 ISCS 未显示站台报警：$alarm（$part）
  local_platform_camera:
    of: platform
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The station's ISCS shows the video: $camera", zh: 车站 ISCS 推送视频：$camera}
    text_false: {en: "The station's ISCS does not show the video: $camera", zh: 车站 ISCS 未推送视频：$camera}
  local_platform_part_camera:
    of: platform
    type: bool
    args: {camera: {type: enum, values: camera}, part: {type: text, labels: platform_end}}
    text: {en: "The station's ISCS shows the video: $camera ($part)", zh: 车站 ISCS 推送视频：$camera（$part）}
    text_false: {en: "The station's ISCS does not show the video: $camera ($part)", zh: 车站 ISCS 未推送视频：$camera（$part）}
  station_page:
    of: platform
    type: bool
    args: {page: {type: enum, values: iscs_page}}
    text: {en: "The station's ISCS has switched to the page: $page", zh: 车站 ISCS 已切到画面：$page}
    text_false: {en: "The station's ISCS has not switched to the page: $page", zh: 车站 ISCS 未切到画面：$page}
  video_caption_car: {of: train, type: text, text: {en: Car number in the video's caption, zh: 视频字幕中的车厢号}}
