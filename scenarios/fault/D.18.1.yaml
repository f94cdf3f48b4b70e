id: D.18.1
family: fault
title: {en: Local control workstations fail, zh: 现地工作站故障}
source: {standard: DBJ33-FAO, table: D.18.1}
duration: 25 min
exclusive: true
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
steps:
  - action: {en: Stop one workstation, zh: 停用一套工作站}
    do: {command: systems.stop_station, args: {equipment: local_workstation, units: "1"}}
    expect:
      - use: desks-report
        with: {id: one, row: 1, site: station, equipment: local_workstation,
               desks: [central_ats, local_ats, ats_maintenance]}
  - action: {en: Set a hold on the other, zh: 用另一套扣车}
    do: {command: signalling.hold_platform_locally}
    expect:
      - {id: held, row: 2, text: {en: The hold is set, zh: 扣车生效},
         point: signalling.platform_held, becomes: true, within: $response_time}
  - action: {en: Cancel the hold, zh: 取消扣车}
    do: {command: signalling.release_platform_locally}
    expect:
      - {id: released, row: 2, text: {en: It is cancelled, zh: 扣车取消},
         point: signalling.platform_held, becomes: false, within: $response_time}
  - action: {en: Stop the second workstation too, zh: 再停用第二套}
    do: {command: systems.stop_station, args: {equipment: local_workstation, units: "2"}}
    expect:
      - {id: both, row: 1, text: {en: It is reported as failed too, zh: 第二套也报故障},
         point: systems.station_state, args: {equipment: local_workstation, units: "2"}, becomes: failed,
         within: $equipment_alarm_time}
      - use: desk-blank
        with: {id: blank, row: 3, site: station, desk: local_control, text: {en: The station sees nothing, zh: 车站无法监视}}
      - use: desk-live
        with: {id: central, row: 4, site: station, desk: central_ats,
               text: {en: The centre still sees the area, zh: 中央仍可监视该站}}
  - action: {en: Try to set a hold at the station, zh: 尝试在车站扣车}
    do: {command: signalling.hold_platform_locally}
    expect:
      - {id: no-hold, row: 3, text: {en: It has no effect, zh: 操作无效},
         point: signalling.platform_held, is: false, for: $response_time}
  - action: {en: Set the hold from the centre, zh: 由中央扣车}
    do: {command: signalling.hold_platform}
    expect:
      - {id: central-hold, row: 4, text: {en: The hold is set, zh: 扣车生效},
         point: signalling.platform_held, becomes: true, within: $response_time}
