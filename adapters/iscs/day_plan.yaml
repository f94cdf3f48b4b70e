adapter: iscs

points:
  zone_line_live:
    of: zone
    type: bool
    text: {en: The ISCS reports the track's overhead line live to the signalling, zh: ISCS 向信号报告该股道接触网带电}
  timetable: {type: text, text: {en: Timetable that the ISCS holds, zh: ISCS 收到的时刻表}}
