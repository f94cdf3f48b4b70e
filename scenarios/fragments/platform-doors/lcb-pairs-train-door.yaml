# Rows 1 to 6, but for 4, for one LCB position. `open` is whether the platform door itself stands open there.
fragment: lcb-pairs-train-door
args: [position, open]
steps:
  - action: {en: "With the train on its way, turn the LCB of door $door", zh: 列车驶来途中转动 $door 号门的 LCB}
    do: {command: psd.set_lcb, args: {door: $door, position: $position}}
    expect:
      - {use: door-marked-out-of-service, with: {lamp_row: 1, display_row: 1}}
      - {use: door-pair-on-iscs, with: {row: 3, train_door: paired, psd: isolated}}
  - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
    expect:
      - {use: stops-at-platform, with: {row: 2}}
      - id: left-out
        row: 2
        text: {en: The other doors open; this pair takes no part, zh: 其余各门开启，这一对门不随之动作}
        all:
          - {point: vehicle.doors_open, is: true}
          - {point: psd.doors_open, is: true}
          - {point: vehicle.door_open, args: {door: $door}, is: false}
          - {point: psd.door_open, args: {door: $door}, is: $open}
        after: stops
        within: $door_time
        for: 5 s
      - id: psd-lamp
        row: 2
        text: {en: The platform door's lamp is steady, zh: 站台门状态灯常亮}
        point: psd.door_lamp
        args: {door: $door}
        is: steady
        after: stops
        for: 5 s
  - action: {en: The train leaves, zh: 列车驶离}
    expect:
      - {use: goes-on-in-fam, with: {row: 6, within: $dwell_and_departure}}
      - id: unpaired
        row: 6
        text: {en: "Once the train is out, its door is normal again", zh: 列车出站后，该车门恢复正常}
        point: vehicle.door_state
        args: {door: $door}
        becomes: normal
        after: goes-on
        within: $departure_time
  - {use: isolation-logged, with: {row: 5, state: isolated, other: paired}}
