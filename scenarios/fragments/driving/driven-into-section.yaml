fragment: driven-into-section
args: [mode]
steps:
  - {use: cab-in-mode, with: {mode: $mode}}
  - action: {en: Drive out of the platform, zh: 驾驶列车出站}
    do: {command: vehicle.drive_on}
    expect:
      - id: under-way
        text: {en: The train runs in $section, zh: 列车在 $section 运行}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, above: 15 km/h}
        within: $departure_window
        critical: true
