fragment: cab-given-up
steps:
  - action: {en: Press the turn-back button and take the key out, zh: 按折返按钮，关闭本端钥匙}
    do:
      - {command: vehicle.press_turnback_button}
      - {command: vehicle.turn_off, args: {switch: driver_key}}
    expect:
      - id: begun
        text: {en: The turn-back is under way, zh: 折返流程开始}
        point: signalling.dmi_turnback
        becomes: running
        within: $response_time
