# Rows 1 and 2. The door is shut at its LCB, but the loop stays broken. For `case`, see psd-interlock-released.
fragment: psd-loop-stays-broken
args: [case]
steps:
  - use: $case.reach
  - action: {en: "Leave door $door ajar, and break the safety loop as well", zh: 使 $door 号门关不严，同时断开安全回路}
    do:
      - {command: psd.inject_door_fault, args: {fault: fails_to_close, door: $door}}
      - {command: psd.inject_fault, args: {fault: loop_fault}}
    expect:
      - {use: $case.reaction, with: {row: 2}}
  - action: {en: Push the door shut and turn its LCB to manual close, zh: 把门推拢，LCB 转到“手动关”}
    do: {command: psd.set_lcb, args: {door: $door, position: manual_closed}}
    expect:
      - {use: psd-loop-still-lost}
  - {use: psd-interlock-released, with: {case: $case, lamp_row: 1, train_row: 2}}
  - {use: next-train-let-in, with: {row: 2}}
