fragment: release-stays-locked
args: [id, row, side]
steps:
  - action: {en: Try to open door $door by hand, zh: 试着手动打开 $door 号车门}
    do: {command: vehicle.open_door_by_hand, args: {door: $door, side: $side}}
    expect:
      - id: $id
        row: $row
        text: {en: "That side is not released, and the door stays locked", zh: 该侧未获解锁许可，门保持锁闭}
        all:
          - {point: vehicle.release_enabled, args: {side: $side}, is: false}
          - {point: vehicle.doors_closed, is: true}
        for: $response_time
