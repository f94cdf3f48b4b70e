adapter: vehicle

commands:
  drive_on_hand_signals:
    of: [train, platform]
    text: {en: "With the points secured, drive on hand signals from the depot to $platform", zh: 道岔加锁后，凭手信号驾驶列车出场至 $platform}
    hazard: true
