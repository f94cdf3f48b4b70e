# Rows 1 and 2. The side is closed from the PSL, but the loop stays broken.
fragment: psd-side-stays-broken
args: [case]
steps:
  - {use: psd-side-stands-open, with: {case: $case, row: 2}}
  - action: {en: "Break the safety loop as well, and close the doors from the PSL", zh: 再断开安全回路，并用 PSL 关门}
    do:
      - {command: psd.inject_fault, args: {fault: loop_fault}}
      - {command: psd.operate_panel, args: {panel: psl, order: close}}
    expect:
      - {use: psd-loop-still-lost}
  - {use: psd-interlock-released, with: {case: $case, lamp_row: 1, train_row: 2}}
  - {use: next-train-let-in, with: {row: 2}}
