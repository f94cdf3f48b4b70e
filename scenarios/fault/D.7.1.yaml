id: D.7.1
family: fault
title: {en: Wayside CCTV fails, zh: 地面 CCTV 故障}
source: {standard: DBJ33-FAO, table: D.7.1}
duration: 50 min
exclusive: true
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
sections:
  - id: station-link
    title: {en: A station's link to the ISCS, zh: 车站接口}
    steps:
      - action: {en: Cut the link between the station's CCTV and ISCS, zh: 断开车站 CCTV 到 ISCS 的接口}
        do: {command: systems.stop_station, args: {equipment: local_cctv_link, units: all}}
        expect:
          - use: desks-report
            with: {id: station-link, row: 1, site: station, equipment: local_cctv_link,
                   desks: [local_iscs, central_iscs]}
      - use: video-fails
        with: {id: station-iscs-cut, row: 2, desk: local_iscs,
               from: &station_iscs {en: the station's ISCS, zh: 车站 ISCS}}
      - use: video-comes
        with: {id: central-iscs, row: 3, desk: central_iscs, from: &central_iscs {en: the central ISCS, zh: 中央 ISCS}}
      - use: video-comes
        with: {id: station-cctv, row: 4, desk: local_cctv,
               from: &station_cctv {en: the station's CCTV desk, zh: 车站 CCTV 终端}}
  - id: centre-link
    title: {en: The centre's link to the ISCS, zh: 中央接口}
    steps:
      - action: {en: Cut the link between the central CCTV and ISCS, zh: 断开中央 CCTV 到 ISCS 的接口}
        do: {command: systems.stop_centre, args: {equipment: cctv_link, units: all}}
        expect:
          - {use: desks-report, with: {id: centre-link, row: 5, equipment: cctv_link, desks: [central_iscs]}}
      - {use: video-fails, with: {id: central-iscs-cut, row: 6, desk: central_iscs, from: *central_iscs}}
      - {use: video-comes, with: {id: station-iscs, row: 7, desk: local_iscs, from: *station_iscs}}
      - use: video-comes
        with: {id: central-cctv, row: 8, desk: central_cctv,
               from: &central_cctv {en: the central CCTV desk, zh: 中央 CCTV 终端}}
  - id: station
    title: {en: A station's equipment, zh: 车站设备}
    steps:
      - action: {en: Stop the station's CCTV equipment, zh: 停用车站 CCTV 设备}
        do: {command: systems.stop_station, args: {equipment: local_cctv, units: all}}
        expect:
          - use: desks-report
            with: {id: station, row: 9, site: station, equipment: local_cctv, desks: [local_iscs, central_iscs]}
      - {use: video-fails, with: {id: station-iscs-dark, row: 10, desk: local_iscs, from: *station_iscs}}
      - {use: video-fails, with: {id: station-cctv-dark, row: 11, desk: local_cctv, from: *station_cctv}}
  - id: centre
    title: {en: The centre's equipment, zh: 中央设备}
    steps:
      - action: {en: Stop the CCTV servers of both centres, zh: 停用两个中心的 CCTV 服务器}
        do: {command: systems.stop_centre, args: {equipment: cctv_server, units: all}}
        expect:
          - {use: desks-report, with: {id: centre, row: 12, equipment: cctv_server, desks: [central_iscs]}}
      - {use: video-fails, with: {id: central-iscs-dark, row: 13, desk: central_iscs, from: *central_iscs}}
      - {use: video-fails, with: {id: central-cctv-dark, row: 14, desk: central_cctv, from: *central_cctv}}
