id: D.50.1
family: fault
title: {en: Driver's desk cover open, zh: 司机台盖板打开}
source: {standard: DBJ33-FAO, table: D.50.1}
duration: 10 min
subjects: [train, cab]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - action: {en: Open the desk cover in $cab, zh: 打开 $cab 端司机台盖板}
    do: {command: vehicle.open_desk_cover, args: {cab: $cab}}
    expect:
      - use: ats-train-alarm
        with: {id: alarm, row: 1, alarm: desk_cover_open, text: {en: The ATS raises the alarm, zh: ATS 报警}}
      - id: lit
        row: 2
        text: {en: The DMI lights up, zh: DMI 点亮}
        point: signalling.dmi_lit
        args: {cab: $cab}
        becomes: true
        within: $response_time
      - {id: buzzer-on, row: 2, discipline: signalling, text: {en: Its buzzer is on, zh: DMI 蜂鸣器开启}}
      - id: video
        row: 3
        text: {en: The centre sees that desk, zh: 中心可看到该端司机台}
        point: iscs.train_part_camera
        args: {camera: driver_desk, part: $cab}
        becomes: true
        within: $video_time
      - {use: runs-undisturbed, with: {id: runs-on, row: 4}}
  - action: {en: Close the cover, zh: 合上盖板}
    do: {command: vehicle.close_desk_cover, args: {cab: $cab}}
    expect:
      - id: dark
        row: 2
        text: {en: The DMI goes dark, zh: DMI 熄灭}
        point: signalling.dmi_lit
        args: {cab: $cab}
        becomes: false
        within: $response_time
      - {id: buzzer-off, row: 2, discipline: signalling, text: {en: Its buzzer is off, zh: DMI 蜂鸣器关闭}}
