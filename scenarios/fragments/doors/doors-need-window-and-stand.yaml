fragment: doors-need-window-and-stand
steps:
  - {use: stops-short-of-window, prefix: short}
  - {use: open-button-refused, prefix: short}
  - action: {en: Crawl through the window without stopping, zh: 低速通过停车窗，不停车}
    do: {command: vehicle.drive_past_mark, args: {offset: $long_stop, speed: $window_crawl_speed}}
    expect:
      - id: in-window
        text: {en: The DMI shows the moving train in the window, zh: DMI 显示运动中的列车在窗内}
        all:
          - {point: signalling.dmi_in_window, is: true}
          - {point: vehicle.speed, above: 0 km/h}
        within: $departure_window
  - action: {en: At once press the open button on the platform side, zh: 立即按站台侧的开门按钮}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - id: still-in-window
        text: {en: The train is still moving in the window, zh: 列车仍在窗内运动}
        all:
          - {point: signalling.dmi_in_window, is: true}
          - {point: vehicle.speed, above: 0 km/h}
      - id: moving-no-permit
        text: {en: The DMI releases no doors, zh: DMI 无门允许}
        point: signalling.dmi_door_permit
        is: none
        for: $response_time
      - id: moving-stay-shut
        text: {en: No train door opens, zh: 车门不打开}
        point: vehicle.doors_closed
        is: true
        for: $response_time
  - action: {en: Stop beyond the window, zh: 越过停车窗后停车}
    expect:
      - {use: stopped-off-mark, prefix: long, with: {name: {en: beyond, zh: 之后}, range: $jog_range_long}}
  - {use: open-button-refused, prefix: long}
  - action: {en: Set back into the window, zh: 退行至停车窗内}
    do:
      - {command: vehicle.turn_on, args: {switch: reverse_selected}}
      - {command: vehicle.drive_back, args: {distance: $long_stop}}
    expect:
      - {use: dmi-shows-berthed}
      - {use: doors-released}
  - {use: opened-from-cab}
