fragment: tunnel-fans-stop
args: [row]
steps:
  - action: {en: The centre stops the ventilation of $section, zh: 中心停止 $section 的通风}
    do: {command: iscs.stop_tunnel_fans, args: {desk: central_iscs}}
    expect:
      - id: tunnel-fans-off
        row: $row
        text: {en: The tunnel fans stop, zh: 隧道风机停止}
        point: iscs.tunnel_fans_running
        becomes: false
        within: $plant_time
