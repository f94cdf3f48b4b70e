fragment: reaches-incident
args: [row]
steps:
  - action: {en: Drive into $section and stop short of the place, zh: 驶入 $section，在事发处前停车}
    do: {command: vehicle.drive_to_incident}
    expect:
      - id: on-site
        row: $row
        text: {en: The train stands in the section, zh: 列车停在区间内}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $slow_run_time
