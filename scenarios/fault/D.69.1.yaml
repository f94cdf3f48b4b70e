id: D.69.1
family: fault
title: {en: The depot's CCTV fails, zh: 车场 CCTV 故障}
source: {standard: DBJ33-FAO, table: D.69.1}
duration: 25 min
subjects: [depot]
requires:
  - {point: systems.depot_alarm, args: {desk: nms, equipment: local_cctv}, is: false, within: $boot_time}
  - {point: systems.depot_alarm, args: {desk: nms, equipment: local_cctv_link}, is: false, within: $boot_time}
sections:
  - id: equipment
    title: {en: The equipment, zh: 设备}
    steps:
      - action: {en: Stop the depot's CCTV equipment, zh: 停用车场 CCTV 设备}
        do: {command: systems.stop_depot, args: {equipment: local_cctv, units: all}}
        expect:
          - {use: desks-report, with: {id: equipment, row: 1, site: depot, equipment: local_cctv, desks: [local_iscs]}}
          - {use: desks-report, with: {id: equipment, row: 2, site: depot, equipment: local_cctv, desks: [nms]}}
      - use: video-fails
        with: {id: iscs-dark, row: 3, kind: depot, desk: local_iscs, from: &iscs {en: the depot's ISCS, zh: 车场 ISCS}}
      - use: video-fails
        with: {id: cctv-dark, row: 4, kind: depot, desk: local_cctv,
               from: &cctv {en: the depot's CCTV desk, zh: 车场 CCTV 终端}}
  - id: link
    title: {en: The link to the ISCS, zh: 与 ISCS 的接口}
    steps:
      - action: {en: Cut the link between the depot's CCTV and ISCS, zh: 断开车场 CCTV 到 ISCS 的接口}
        do: {command: systems.stop_depot, args: {equipment: local_cctv_link, units: all}}
        expect:
          - {use: desks-report, with: {id: link, row: 5, site: depot, equipment: local_cctv_link, desks: [local_iscs]}}
          - {use: desks-report, with: {id: link, row: 6, site: depot, equipment: local_cctv_link, desks: [nms]}}
      - {use: video-fails, with: {id: iscs-cut, row: 8, kind: depot, desk: local_iscs, from: *iscs}}
      - {use: video-comes, with: {id: cctv, row: 9, kind: depot, desk: local_cctv, from: *cctv}}
      - action: {en: Cause an event that normally brings up a depot camera, zh: 触发一个平时会联动车场视频的事件}
        expect:
          - {id: no-linkage, row: 7, discipline: iscs, text: {en: No video comes up, zh: 没有视频弹出}}
