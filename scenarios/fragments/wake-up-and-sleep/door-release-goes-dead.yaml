# `after` names the check that saw the train asleep.
fragment: door-release-goes-dead
args: [row, after]
expect:
  - id: release-dead
    row: $row
    text: {en: The staff door's electric release goes dead about 90 s later, zh: 约 90 s 后登乘门电解锁失电}
    point: vehicle.staff_door_powered
    is: false
    after: $after
    not_before: $staff_door_supply_least
    within: $staff_door_supply_most
