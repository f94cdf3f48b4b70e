fragment: opened-from-cab
steps:
  - action: {en: Press the open button on the platform side, zh: 按站台侧的开门按钮}
    do: {command: vehicle.press_open_doors, args: {side: $platform_side}}
    expect:
      - {use: both-sets-open-together}
