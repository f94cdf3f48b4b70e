fragment: braked-by-dmi-fault
steps:
  - {use: driven-into-section, with: {mode: CM}}
  - action: {en: Fail the DMI, zh: 使 DMI 故障}
    do: {command: signalling.inject_train_fault, args: {fault: dmi_fault}}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-explained, with: {row: 2, reason: dmi_fault}}
      - {use: brake-on-dmi, with: {row: 3, reason: dmi_fault}}
      - {use: brake-drops-mode, with: {row: 4}}
      - {use: brake-keeps-position, with: {row: 5}}
  - action: {en: Restore the DMI, zh: 恢复 DMI}
    do: {command: signalling.clear_train_fault, args: {fault: dmi_fault}}
  - {use: brake-acknowledged, with: {row: 6}}
