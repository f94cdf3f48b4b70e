id: D.9.1
family: fault
title: {en: The dispatch radio fails, zh: 调度无线失效}
source: {standard: DBJ33-FAO, table: D.9.1}
duration: 60 min
exclusive: true
subjects:
  - train
  - {kind: platform, where: {turnback: none}}
  - {role: ahead, kind: platform, from: platform.next}
  - intercom
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: radio.handheld_network, is: private, within: $switch_over_time}
sections:
  - id: core
    title: {en: The core of network A, zh: A 网核心网}
    steps:
      - action: {en: Stop network A's cores in both centres, zh: 停用两个中心的 A 网核心网}
        do: {command: systems.stop_centre, args: {equipment: lte_core_a, units: all}}
        expect:
          - {use: desks-report, with: {id: core, row: 1, equipment: lte_core_a, desks: [central_iscs]}}
          - {use: desks-report, with: {id: core, row: 2, equipment: lte_core_a, desks: [radio_console]}}
          - {use: desks-report, with: {id: core, row: 3, equipment: lte_core_a, desks: [nms]}}
          - {use: handheld-roams, with: {lost_row: 4, row: 7}}
      - {use: console-call-fails, with: {row: 4}}
      - {use: cab-call-fails, with: {row: 4}}
      - {use: station-call-fails, with: {row: 4}}
      - {use: train-hears-nothing, with: {id: announcement, row: 5}}
      - {use: intercom-dead, with: {id: intercom, row: 6}}
      - for_each:
          - {id: station, name: {en: the station staff, zh: 站务员}}
          - {id: driver, name: {en: the driver, zh: 司机}}
        independent: true
        steps:
          - use: call-by-telephone
            with: {id: wired-$item.id, row: 8, party: $item.id,
                   action: {en: The dispatcher telephones $item.name, zh: 调度打有线电话给$item.name}}
          - use: call-goes-public
            with: {id: public-$item.id, row: 9, party: $item.id,
                   action: {en: The dispatcher calls $item.name on a handheld, zh: 调度用手持台呼叫$item.name}}
      - {use: driven-to-platform, with: {row: 11, mode: ATO}}
      - use: call-goes-public
        with: {id: on-board, row: 10, party: driver,
               action: {en: Call the driver on board from a handheld, zh: 用手持台呼叫已登车的司机}}
  - id: trackside
    title: {en: A base station, zh: 轨旁基站}
    steps:
      - action: {en: Stop the base stations that cover $platform, zh: 停用覆盖 $platform 的基站}
        do: {command: systems.stop_station, args: {equipment: radio_base, units: all}}
        expect:
          - {use: desks-report, with: {id: base, row: 12, site: station, equipment: radio_base, desks: [local_iscs]}}
          - {use: desks-report, with: {id: base, row: 13, site: station, equipment: radio_base, desks: [nms]}}
          - {use: handheld-roams, prefix: base, with: {lost_row: 14, row: 17}}
      - {use: cab-call-fails, prefix: base, with: {row: 14}}
      - {use: train-hears-nothing, with: {id: base-announcement, row: 15}}
      - {use: intercom-dead, with: {id: base-intercom, row: 16}}
      - for_each:
          - {id: station, name: {en: The station staff, zh: 站务员}}
          - {id: driver, name: {en: The driver, zh: 司机}}
        independent: true
        steps:
          - use: call-by-telephone
            with: {id: $item.id-wired, row: 18, party: dispatcher,
                   action: {en: "$item.name: telephone the dispatcher", zh: "${item.name}打有线电话给调度"}}
          - use: call-goes-public
            with: {id: $item.id-public, row: 19, party: dispatcher,
                   action: {en: "$item.name: call the dispatcher on a handheld", zh: "${item.name}用手持台呼叫调度"}}
