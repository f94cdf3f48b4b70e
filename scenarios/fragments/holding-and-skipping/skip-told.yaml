# Rows 1 and 2: the train `by` passes the platform `at`, and everyone is told.
fragment: skip-told
args: [id]
defaults: {at: platform, by: train}
expect:
  - {use: passes-platform, with: {id: $id, row: 1, at: $at, by: $by}}
  - id: $id-platform
    row: 1
    text: {en: The platform's displays say that it does not stop, zh: 站台屏幕告知该车不停}
    point: pa_pis.platform_display
    of: $at
    args: {message: stop_skipped}
    is: true
    after: $id-enters
    within: 3 s
  - id: $id-train
    row: 2
    discipline: vehicle
    text: {en: The train announces and displays the skip, zh: 车内广播和屏幕告知跳停}
    all:
      - {point: pa_pis.train_announcement, of: $by, args: {message: stop_skipped}, is: true}
      - {point: pa_pis.train_display, of: $by, args: {message: stop_skipped}, is: true}
    after: $id-enters
    within: 3 s
