id: D.68.1
family: fault
title: {en: The depot's radio fails, zh: 车场无线失效}
source: {standard: DBJ33-FAO, table: D.68.1}
duration: 30 min
exclusive: true
subjects:
  - train
  - {kind: zone, where: {area: depot}}
  - {kind: depot, from: zone.depot}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_depot}
requires:
  - {point: radio.handheld_network, is: private, within: $switch_over_time}
steps:
  - action: {en: Stop the depot's base stations, zh: 停用车场的基站}
    do: {command: systems.stop_depot, args: {equipment: radio_base, units: all}}
    expect:
      - {use: desks-report, with: {id: alarm, row: 1, site: depot, equipment: radio_base, desks: [local_iscs]}}
      - {use: desks-report, with: {id: alarm, row: 2, site: depot, equipment: radio_base, desks: [radio_console]}}
      - {use: desks-report, with: {id: alarm, row: 3, site: depot, equipment: radio_base, desks: [nms]}}
      - {use: handheld-roams, with: {lost_row: 4, row: 6}}
  - {use: console-call-fails, with: {row: 4}}
  - {use: cab-call-fails, with: {row: 4}}
  - {use: train-hears-nothing, with: {id: announcement, row: 5}}
  - {use: depot-hears, with: {id: shed, row: 7, microphone: local_iscs, from: {en: the depot's ISCS, zh: 车场 ISCS}}}
  - use: call-goes-public
    with: {id: public, row: 8, party: driver, action: {en: Call the driver from a handheld, zh: 用手持台呼叫司机}}
