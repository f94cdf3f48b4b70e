fragment: closed-from-cab
defaults: {side: $platform_side}
steps:
  - action: {en: Press the close button on the platform side, zh: 按站台侧的关门按钮}
    do: {command: vehicle.press_close_doors, args: {side: $side}}
    expect:
      - {use: both-sets-shut-together}
