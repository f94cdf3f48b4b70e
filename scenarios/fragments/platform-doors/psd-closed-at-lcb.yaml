fragment: psd-closed-at-lcb
args: [row]
steps:
  - action: {en: Push door $door shut and turn its LCB to manual close, zh: 把 $door 号门推拢，LCB 转到“手动关”}
    do: {command: psd.set_lcb, args: {door: $door, position: manual_closed}}
    expect:
      - {use: psd-loop-made, with: {row: $row}}
      - id: door-shut
        row: $row
        text: {en: The door is shut, zh: 该门已关}
        point: psd.door_open
        args: {door: $door}
        is: false
        within: $door_time
