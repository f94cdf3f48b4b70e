id: D.10.1
family: fault
title: {en: The public address fails, zh: PA 故障}
source: {standard: DBJ33-FAO, table: D.10.1}
note:
  en: The line's automatic announcements are sampled at one platform.
  zh: 全线自动广播以一个站台为代表。
duration: 50 min
exclusive: true
subjects: [train, platform]
setup:
  - {command: signalling.place_before_platform}
sections:
  - id: centre
    title: {en: The centre's equipment, zh: 中央设备}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: automatic-pa-lost
        prefix: centre
        with: {equipment: pa_host, desks: [central_ats, ats_maintenance, central_iscs, nms],
               action: {en: Stop the PA hosts of both centres, zh: 停用两个中心的广播主机}}
      - {use: every-microphone-works, prefix: centre, first_row: 3, with: {place: platform}}
  - id: link
    title: {en: The link to the ATS, zh: 与 ATS 的接口}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: automatic-pa-lost
        prefix: link
        first_row: 6
        with: {equipment: pa_link, desks: [central_ats, ats_maintenance, central_iscs, nms],
               action: {en: Cut the link between the PA and the ATS, zh: 断开 PA 到 ATS 的接口}}
      - {use: every-microphone-works, prefix: link, first_row: 8, with: {place: platform}}
  - id: station
    title: {en: A station's equipment, zh: 车站设备}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - use: automatic-pa-lost
        prefix: station
        first_row: 11
        with: {site: station, equipment: local_pa, desks: [central_ats, ats_maintenance, central_iscs, local_iscs, nms],
               action: {en: Stop the station's PA controller, zh: 停用车站广播控制设备}}
      - {use: every-microphone-works, prefix: station, first_row: 13, with: {place: platform}}
