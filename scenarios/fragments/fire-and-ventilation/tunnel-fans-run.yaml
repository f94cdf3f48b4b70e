fragment: tunnel-fans-run
args: [row, mode]
steps:
  - action: {en: The centre starts the ventilation of $section, zh: 中心启动 $section 的通风}
    do: {command: iscs.run_tunnel_fans, args: {desk: central_iscs, mode: $mode}}
    expect:
      - id: tunnel-mode
        row: $row
        text: {en: The mode ordered is in force, zh: 所选模式开始执行}
        point: iscs.tunnel_air_mode
        becomes: $mode
        within: $plant_time
      - id: tunnel-fans
        row: $row
        text: {en: The tunnel fans start, zh: 隧道风机启动}
        point: iscs.tunnel_fans_running
        becomes: true
        within: $plant_time
