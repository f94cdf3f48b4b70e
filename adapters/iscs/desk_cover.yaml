adapter: iscs

enums:
  camera:
    driver_desk: {en: driver's desk, zh: 司机台}

points:
  desk_cover_alarm:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The central ISCS alarms the desk cover in $cab, zh: 中央 ISCS 报 $cab 端司机操作台盖板打开}
    text_false: {en: The central ISCS does not alarm the desk cover in $cab, zh: 中央 ISCS 未报 $cab 端司机操作台盖板打开}
