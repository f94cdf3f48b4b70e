fragment: creeps-onto-track
args: [row]
expect:
  - id: stabled
    row: $row
    text: {en: It runs onto $zone in CAM and stops on the mark, zh: 列车以 CAM 驶入 $zone 停准}
    all:
      - {point: signalling.stopped_at_zone, is: true}
      - {point: signalling.on_mark, is: true}
      - {point: signalling.driving_mode, is: CAM}
    within: $depot_run_time
