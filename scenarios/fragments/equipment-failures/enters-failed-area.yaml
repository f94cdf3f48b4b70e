# The train waits at `origin`, the last platform before the area of `platform`.
fragment: enters-failed-area
args: [row, name, equipment]
steps:
  - action: {en: Stop both halves of $name, zh: "停用${name}的两系"}
    do: {command: systems.stop_station, args: {equipment: $equipment, units: all}}
    expect:
      - {use: is-out-of-action, with: {id: area-failed, site: station, equipment: $equipment}}
  - {use: driven-in-rm, prefix: entering, with: {row: $row}}
  - action: {en: The train runs through the area, zh: 列车通过故障区}
    expect:
      - id: through
        row: $row
        text: {en: It reaches $platform in RM, zh: 列车以 RM 到达 $platform}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.driving_mode, is: RM}
        within: $slow_run_time
