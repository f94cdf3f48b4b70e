# What the caption of a video says, and a tunnel's video at the station.
adapter: iscs

points:
  local_section_camera:
    of: section
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The station ISCS shows the section's video: $camera", zh: 车站 ISCS 推送区间视频：$camera}
    text_false: {en: "The station ISCS does not show the section's video: $camera", zh: 车站 ISCS 未推送区间视频：$camera}
  section_caption: {of: section, type: text, text: {en: Section named in the video's caption, zh: 视频字幕中的区间}}
  section_caption_offset:
    of: section
    type: number
    unit: s
    text: {en: Time in the caption of $section less the master clock's, zh: $section 视频字幕时间与母钟之差}
  video_caption_offset:
    of: train
    type: number
    unit: s
    text: {en: Time in the caption of the train's video less the master clock's, zh: 列车视频字幕时间与母钟之差}

params:
  caption_clock_error:
    default: [-2 s, 2 s]
    text: {en: How far a caption's time may be from the master clock, zh: 字幕时间与母钟的允许偏差}
    source: faoctl allowance; the standard sets none
