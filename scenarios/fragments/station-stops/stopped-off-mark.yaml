fragment: stopped-off-mark
args: [name, range]
expect:
  - id: stands
    text: {en: The train stands $name the window, zh: 列车停在停车窗$name}
    all:
      - {point: signalling.stopped_at_platform, is: true}
      - {point: signalling.stop_error, between: $range}
    within: $run_time
  - id: not-berthed
    text: {en: The DMI does not show it on the mark, zh: DMI 不显示停准}
    point: signalling.dmi_in_window
    is: false
    after: stands
    for: 5 s
  - id: no-permit
    text: {en: The DMI releases no doors, zh: DMI 无门允许}
    point: signalling.dmi_door_permit
    is: none
    after: stands
    for: 5 s
