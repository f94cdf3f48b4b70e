# A held train's announcement plays at once, and then at intervals. `after` names the check that saw it held.
fragment: hold-announced-again
args: [id, row, after]
expect:
  - id: $id
    row: $row
    discipline: vehicle
    text: {en: The train announces the hold at once, zh: 车内立即播放扣车广播}
    point: pa_pis.train_held_plays
    is: 1
    after: $after
    within: $announcement_time
  - id: $id-again
    row: $row
    discipline: vehicle
    text: {en: It repeats that about 120 s later, zh: 约 120 s 后再播一次}
    point: pa_pis.train_held_plays
    is: 2
    after: $id
    not_before: $hold_repeat_least
    within: $hold_repeat_most
  - id: $id-third
    row: $row
    discipline: vehicle
    text: {en: And again after as long, zh: 再隔同样时间又播一次}
    point: pa_pis.train_held_plays
    is: 3
    after: $id-again
    not_before: $hold_repeat_least
    within: $hold_repeat_most
