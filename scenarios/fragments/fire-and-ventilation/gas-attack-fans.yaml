# Rows 1 and 2: nothing may spread a poison. The neighbouring stations are those of `origin` and `other`.
fragment: gas-attack-fans
defaults: {other: platform}
steps:
  - action: {en: Have the ventilation of $section running, zh: 先使 $section 的通风运行}
    do: {command: iscs.run_tunnel_fans, args: {desk: central_iscs, mode: ventilation}}
    expect:
      - {id: tunnel-aired, text: {en: The tunnel fans run, zh: 隧道风机在运行}, point: iscs.tunnel_fans_running, is: true, within: $plant_time}
  - action: {en: "Poison gas: the centre stops the tunnel fans and both neighbours' trackway fans", zh: 毒气：中心停止区间风机及相邻两站的隧道风机}
    do:
      - {command: iscs.stop_tunnel_fans, args: {desk: central_iscs}}
      - {command: iscs.stop_station_fans, of: origin, args: {desk: central_iscs, fans: trackway}}
      - {command: iscs.stop_station_fans, of: $other, args: {desk: central_iscs, fans: trackway}}
    expect:
      - id: tunnel-still
        row: 1
        text: {en: All three stop, zh: 三处风机均停}
        all:
          - {point: iscs.tunnel_fans_running, becomes: false}
          - {point: iscs.station_fans_running, of: origin, args: {fans: trackway}, becomes: false}
          - {point: iscs.station_fans_running, of: $other, args: {fans: trackway}, becomes: false}
        within: $plant_time
  - action: {en: The station stops the fans of its public area and equipment rooms, zh: 车站停止大系统和小系统}
    do:
      - {command: iscs.stop_station_fans, args: {desk: local_iscs, fans: public}}
      - {command: iscs.stop_station_fans, args: {desk: local_iscs, fans: equipment}}
    expect:
      - id: public-still
        row: 2
        text: {en: The public area's fans stop, zh: 大系统停运}
        point: iscs.station_fans_running
        args: {fans: public}
        becomes: false
        within: $plant_time
      - id: equipment-still
        row: 2
        text: {en: So do the equipment rooms', zh: 小系统停运}
        point: iscs.station_fans_running
        args: {fans: equipment}
        becomes: false
        within: $plant_time
  - action: {en: Return the stations' fans to their modes, zh: 各站风机恢复按模式运行}
    do:
      - {command: iscs.restore_station_fans, args: {fans: equipment}}
      - {command: iscs.restore_station_fans, args: {fans: public}}
      - {command: iscs.restore_station_fans, of: $other, args: {fans: trackway}}
      - {command: iscs.restore_station_fans, of: origin, args: {fans: trackway}}
