id: D.4.1
family: fault
title: {en: Central ISCS workstations fail, zh: 中央 ISCS 工作站故障}
source: {standard: DBJ33-FAO, table: D.4.1}
duration: 25 min
exclusive: true
subjects: [train, platform, intercom]
setup:
  - {command: signalling.place_at_platform}
steps:
  - action: {en: Cut the central ISCS workstations off their network, zh: 断开中央 ISCS 各工作站的网络}
    do: {command: systems.stop_centre, args: {equipment: iscs_workstation, units: all}}
    expect:
      - {use: desks-report, with: {id: alarm, row: 1, equipment: iscs_workstation, desks: [nms], discipline: iscs}}
  - {use: works-without-iscs, first_row: 2}
