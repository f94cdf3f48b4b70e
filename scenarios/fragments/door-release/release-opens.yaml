fragment: release-opens
args: [id, row]
defaults: {side: walkway}
steps:
  - action: {en: Open door $door by hand, zh: 手动打开 $door 号车门}
    do: {command: vehicle.open_door_by_hand, args: {door: $door, side: $side}}
    expect:
      - id: $id
        row: $row
        text: {en: "That whole side is released, and the door opens", zh: 该侧各门均获解锁许可，门能拉开}
        all:
          - {point: vehicle.release_enabled, args: {side: $side}, is: true}
          - {point: vehicle.door_open, args: {door: $door}, is: true}
        within: $door_time
  - action: {en: Push it shut again, zh: 把门推回关好}
    do: {command: vehicle.shut_door_by_hand, args: {door: $door}}
    expect:
      - id: "${id}-shut"
        text: {en: All doors are closed and locked, zh: 车门均已关好}
        point: vehicle.doors_closed
        is: true
        within: $door_time
        critical: true
