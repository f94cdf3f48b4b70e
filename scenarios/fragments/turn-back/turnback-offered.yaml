fragment: turnback-offered
defaults: {after: berthed}
expect:
  - id: offered
    text: {en: The DMI offers the turn-back, zh: DMI 提示可以折返}
    point: signalling.dmi_turnback
    is: offered
    after: $after
    within: $response_time
  - id: button-lit
    text: {en: The desk's turn-back button is lit, zh: 司机台折返按钮灯亮}
    point: vehicle.turnback_button_lit
    is: true
    after: $after
    within: $response_time
