# Rests on the check `stands`, from which both intervals are counted.
fragment: stop-told-three-times
args: [row]
expect:
  - id: first-notice
    row: $row
    discipline: vehicle
    text: {en: The temporary stop is announced at once, zh: 停车后随即播放临时停车广播}
    all:
      - {point: pa_pis.train_announcement, args: {message: temporary_stop}, is: true}
      - {point: pa_pis.temporary_stop_plays, is: 1}
    after: stands
    within: $announcement_time
  - id: second-notice
    row: $row
    discipline: vehicle
    text: {en: It is announced again 2 minutes after the stop, zh: 停车满 2 分钟播第二次}
    point: pa_pis.temporary_stop_plays
    becomes: 2
    after: stands
    not_before: $second_stop_notice_earliest
    within: $second_stop_notice_latest
  - id: third-notice
    row: $row
    discipline: vehicle
    text: {en: And a third time 5 minutes after the stop, zh: 停车满 5 分钟播第三次}
    point: pa_pis.temporary_stop_plays
    becomes: 3
    after: stands
    not_before: $third_stop_notice_earliest
    within: $third_stop_notice_latest
