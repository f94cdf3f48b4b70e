fragment: dmi-shows-berthed
expect:
  - id: berthed
    text: {en: At the stand the DMI shows the train on the mark, zh: 停稳后 DMI 显示停准}
    all:
      - {point: vehicle.speed, at_most: 0 km/h}
      - {point: signalling.dmi_in_window, is: true}
    within: $run_time
