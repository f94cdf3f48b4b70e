# Passengers are told to leave the train. `rows` gives the row of each check.
fragment: clearing-told
args: [after, rows]
expect:
  - id: clearing-announced
    row: $rows.announced
    discipline: vehicle
    text: {en: The train announces that everyone must leave, zh: 车内播放清客广播}
    point: pa_pis.train_announcement
    args: {message: clearing}
    is: true
    after: $after
    within: $announcement_time
  - id: clearing-on-train
    row: $rows.train
    discipline: vehicle
    text: {en: The train's displays say so, zh: 车内屏幕提示清客}
    point: pa_pis.train_display
    args: {message: clearing}
    is: true
    after: $after
    within: $announcement_time
  - id: clearing-on-platform
    row: $rows.platform
    text: {en: The platform's displays say so, zh: 站台屏幕提示清客}
    point: pa_pis.platform_display
    args: {message: clearing}
    is: true
    after: $after
    within: $announcement_time
