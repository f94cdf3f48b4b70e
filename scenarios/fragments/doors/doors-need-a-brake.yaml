fragment: doors-need-a-brake
args: [mode]
steps:
  - {use: driven-onto-mark, with: {mode: $mode}}
  - action: {en: Make the ATP see neither holding nor emergency brake, zh: 使 ATP 采集不到保持制动和紧急制动}
    do: {command: signalling.inject_train_fault, args: {fault: holding_brake_unproved}}
    expect:
      - id: no-permit
        text: {en: "With no emergency brake on, the DMI releases no doors", zh: 无紧急制动时 DMI 无门允许}
        all:
          - {point: vehicle.emergency_brake, is: false}
          - {point: signalling.dmi_door_permit, is: none}
        within: $response_time
        for: 5 s
  - {use: open-button-refused}
  - action: {en: Give it the holding brake back, zh: 恢复保持制动的反馈}
    do: {command: signalling.clear_train_fault, args: {fault: holding_brake_unproved}}
    expect:
      - id: permit-back
        text: {en: The DMI releases the doors again, zh: DMI 重新给出门允许}
        point: signalling.dmi_door_permit
        becomes: $platform_side
        within: $response_time
  - {use: opened-from-cab}
  - {use: closed-from-cab}
