# Flood gates, civil defence gates and the doors of cross passages on the ISCS.
adapter: iscs

enums:
  alarm:
    civil_gate_unproved: {en: civil defence gate not proved open, zh: 人防门失去“开到位”表示}
    cross_passage_unproved: {en: cross-passage door not proved closed, zh: 联络通道门失去“关到位”表示}
  camera:
    gate: {en: gate, zh: 门体}
    cross_passage: {en: cross passage, zh: 联络通道}
  gate_symbol:
    proved: {en: in position, zh: 到位}
    unproved: {en: not in position, zh: 未到位}

points:
  flood_gate_alarm:
    of: flood_gate
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS reports for $flood_gate: $alarm", zh: 中央 ISCS 对 $flood_gate 报：$alarm}
    text_false: {en: "The central ISCS does not report for $flood_gate: $alarm", zh: 中央 ISCS 对 $flood_gate 未报：$alarm}
  flood_gate_camera:
    of: flood_gate
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The central ISCS shows the video of $flood_gate: $camera", zh: 中央 ISCS 推送 $flood_gate 的视频：$camera}
    text_false:
      en: "The central ISCS does not show the video of $flood_gate: $camera"
      zh: 中央 ISCS 未推送 $flood_gate 的视频：$camera
  flood_gate_symbol:
    of: flood_gate
    type: enum
    values: gate_symbol
    text: {en: Symbol of $flood_gate on the central ISCS, zh: 中央 ISCS 上 $flood_gate 的图元}
  local_flood_gate_alarm:
    of: flood_gate
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station ISCS reports for $flood_gate: $alarm", zh: 车站 ISCS 对 $flood_gate 报：$alarm}
    text_false: {en: "The station ISCS does not report for $flood_gate: $alarm", zh: 车站 ISCS 对 $flood_gate 未报：$alarm}
  local_flood_gate_camera:
    of: flood_gate
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The station ISCS shows the video of $flood_gate: $camera", zh: 车站 ISCS 推送 $flood_gate 的视频：$camera}
    text_false:
      en: "The station ISCS does not show the video of $flood_gate: $camera"
      zh: 车站 ISCS 未推送 $flood_gate 的视频：$camera
  local_flood_gate_symbol:
    of: flood_gate
    type: enum
    values: gate_symbol
    text: {en: Symbol of $flood_gate on the station ISCS, zh: 车站 ISCS 上 $flood_gate 的图元}
  flood_gate_caption: {of: flood_gate, type: text, text: {en: Gate named in the video's caption, zh: 视频字幕中的门编号}}
  flood_gate_caption_offset:
    of: flood_gate
    type: number
    unit: s
    text: {en: Time in the caption of $flood_gate less the master clock's, zh: $flood_gate 视频字幕时间与母钟之差}
  civil_gate_alarm:
    of: civil_gate
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The central ISCS reports for $civil_gate: $alarm", zh: 中央 ISCS 对 $civil_gate 报：$alarm}
    text_false: {en: "The central ISCS does not report for $civil_gate: $alarm", zh: 中央 ISCS 对 $civil_gate 未报：$alarm}
  civil_gate_camera:
    of: civil_gate
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The central ISCS shows the video of $civil_gate: $camera", zh: 中央 ISCS 推送 $civil_gate 的视频：$camera}
    text_false:
      en: "The central ISCS does not show the video of $civil_gate: $camera"
      zh: 中央 ISCS 未推送 $civil_gate 的视频：$camera
  civil_gate_symbol:
    of: civil_gate
    type: enum
    values: gate_symbol
    text: {en: Symbol of $civil_gate on the central ISCS, zh: 中央 ISCS 上 $civil_gate 的图元}
  local_civil_gate_alarm:
    of: civil_gate
    type: bool
    args: {alarm: {type: enum, values: alarm}}
    text: {en: "The station ISCS reports for $civil_gate: $alarm", zh: 车站 ISCS 对 $civil_gate 报：$alarm}
    text_false: {en: "The station ISCS does not report for $civil_gate: $alarm", zh: 车站 ISCS 对 $civil_gate 未报：$alarm}
  local_civil_gate_camera:
    of: civil_gate
    type: bool
    args: {camera: {type: enum, values: camera}}
    text: {en: "The station ISCS shows the video of $civil_gate: $camera", zh: 车站 ISCS 推送 $civil_gate 的视频：$camera}
    text_false:
      en: "The station ISCS does not show the video of $civil_gate: $camera"
      zh: 车站 ISCS 未推送 $civil_gate 的视频：$camera
  local_civil_gate_symbol:
    of: civil_gate
    type: enum
    values: gate_symbol
    text: {en: Symbol of $civil_gate on the station ISCS, zh: 车站 ISCS 上 $civil_gate 的图元}
  civil_gate_caption: {of: civil_gate, type: text, text: {en: Gate named in the video's caption, zh: 视频字幕中的门编号}}
  civil_gate_caption_offset:
    of: civil_gate
    type: number
    unit: s
    text: {en: Time in the caption of $civil_gate less the master clock's, zh: $civil_gate 视频字幕时间与母钟之差}
  cross_passage_symbol:
    of: section
    type: enum
    values: gate_symbol
    text: {en: Symbol of the cross-passage door on the central ISCS, zh: 中央 ISCS 上联络通道门的图元}
  local_cross_passage_symbol:
    of: section
    type: enum
    values: gate_symbol
    text: {en: Symbol of the cross-passage door on the station ISCS, zh: 车站 ISCS 上联络通道门的图元}
  cross_passage_closed:
    of: section
    type: bool
    discipline: equipment
    text: {en: The fire alarm system reads the cross-passage door as closed, zh: FAS 采集到联络通道门关到位}
    text_false: {en: The fire alarm system does not read the cross-passage door as closed, zh: FAS 未采集到联络通道门关到位}

commands:
  break_civil_gate_proof:
    of: civil_gate
    text: {en: Break the fully-open contact of $civil_gate, zh: 断开 $civil_gate 的“开到位”接点}
    undo: restore_civil_gate_proof
  restore_civil_gate_proof:
    of: civil_gate
    text: {en: Restore the fully-open contact of $civil_gate, zh: 恢复 $civil_gate 的“开到位”接点}
    readback: {point: civil_gate_symbol, is: proved}
  break_cross_passage_proof:
    of: section
    text: {en: Break the closed contact of a cross-passage door in $section, zh: 断开 $section 内联络通道门的“关到位”接点}
    undo: restore_cross_passage_proof
  restore_cross_passage_proof:
    of: section
    text: {en: Restore the contact of the cross-passage door in $section, zh: 恢复 $section 内联络通道门的接点}
    readback: {point: cross_passage_closed, is: true}
