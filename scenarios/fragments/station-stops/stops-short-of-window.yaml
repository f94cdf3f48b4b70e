fragment: stops-short-of-window
steps:
  - action: {en: Stop short of the stopping window, zh: 在停车窗之前停车}
    do: {command: vehicle.drive_past_mark, args: {offset: $short_stop, speed: 25 km/h}}
    expect:
      - {use: stopped-off-mark, with: {name: {en: short of, zh: 之前}, range: $jog_range_short}}
