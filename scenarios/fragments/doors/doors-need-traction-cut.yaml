fragment: doors-need-traction-cut
steps:
  - {use: driven-onto-mark, with: {mode: CM}}
  - {use: opened-from-cab}
  - {use: closed-from-cab}
  - action: {en: Take away the feedback that traction is cut, zh: 撤除牵引已切除的反馈}
    do: {command: signalling.inject_train_fault, args: {fault: traction_cut_unproved}}
    expect:
      - id: no-permit
        text: {en: The DMI shows the train on the mark but releases no doors, zh: DMI 显示停准，但无门允许}
        all:
          - {point: signalling.dmi_in_window, is: true}
          - {point: signalling.dmi_door_permit, is: none}
        within: $response_time
        for: 5 s
  - {use: open-button-refused}
