# From a stand on the handover track.
fragment: into-manual-area
args: [rows]
steps:
  - action: {en: The driver keys in and selects RM, zh: 司机打开钥匙并选择 RM}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: RM}}
    expect:
      - id: taken-over
        row: $rows.taken
        text: {en: The train leaves FAM for RM, zh: 列车由 FAM 转为 RM}
        point: signalling.driving_mode
        becomes: RM
        within: $response_time
  - action: {en: Set the route into the manual area and have the driver follow it, zh: 排列至非自动化区的进路，由司机驾驶进入}
    do:
      - {command: signalling.send_to_track, args: {track: manual_area}}
      - {command: vehicle.drive_on}
    expect:
      - id: in-manual-area
        row: $rows.driven
        text: {en: The train stands in the manual area, zh: 列车停在非自动化区}
        all:
          - {point: signalling.on_track, args: {track: manual_area}, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $depot_run_time
