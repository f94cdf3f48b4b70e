adapter: iscs

points:
  timetable: {type: text, text: {en: Timetable that the ISCS holds, zh: ISCS 收到的时刻表}}
