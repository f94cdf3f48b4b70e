fragment: switched-by-hand
args: [row, equipment]
defaults: {discipline: telecom}
steps:
  - action: {en: Put the main centre's equipment on duty by hand, zh: 人工切回主用中心的设备}
    do: {command: systems.switch_centre, args: {equipment: $equipment, units: main}}
    expect:
      - use: takes-over
        with: {id: by-hand, row: $row, equipment: $equipment, units: main, discipline: $discipline,
               text: {en: It goes on duty, zh: 切换成功}}
