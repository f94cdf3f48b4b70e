fragment: open-button-refused
defaults: {side: $platform_side, name: {en: platform side, zh: 站台侧}, for: $response_time}
steps:
  - action: {en: Press the open button for the $name, zh: 按$name的开门按钮}
    do: {command: vehicle.press_open_doors, args: {side: $side}}
    expect:
      - id: doors-stay-shut
        text: {en: No train door opens, zh: 车门不打开}
        point: vehicle.doors_closed
        is: true
        for: $for
      - id: psd-stay-shut
        text: {en: No platform door opens, zh: 站台门不打开}
        point: psd.doors_closed
        is: true
        for: $for
