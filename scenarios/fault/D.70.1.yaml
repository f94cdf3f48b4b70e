id: D.70.1
family: fault
title: {en: The depot's public address fails, zh: 车场 PA 故障}
source: {standard: DBJ33-FAO, table: D.70.1}
duration: 50 min
subjects:
  - train
  - {kind: zone, where: {area: depot}}
  - {kind: depot, from: zone.depot}
  - platform
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_depot}
  - {command: signalling.reserve_platform}
steps:
  - action: {en: Stop the depot's PA controller, zh: 停用车场广播控制设备}
    do: {command: systems.stop_depot, args: {equipment: local_pa, units: all}}
    expect:
      - use: desks-report
        with: {id: alarm, row: 2, site: depot, equipment: local_pa, desks: [central_iscs, local_iscs, nms]}
  - action: {en: Let the train leave as the first train, zh: 该车作为首列车出库}
    do: {command: signalling.leave_depot, args: {notice: 30 s}}
    expect:
      - {id: out, row: 1, text: {en: It runs out to the transfer track, zh: 列车驶抵转换轨},
         point: signalling.on_track, args: {track: transfer_track}, becomes: true, within: $depot_run_time}
      - {id: silent, row: 1, text: {en: The shed's warning does not play, zh: 库内没有自动广播},
         point: pa_pis.depot_announcement, args: {message: train_leaving_depot}, is: false, until: out}
  - {use: every-microphone-works, first_row: 3, with: {place: depot}}
