# The train reaches a hold at `platform`. Rows 1 and 2.
fragment: held-and-told
expect:
  - {use: stops-and-stays, with: {id: held, row: 1}}
  - id: announced
    row: 2
    text: {en: The hold is announced in the train and on the platform, zh: 车内和站台均播放扣车广播}
    all:
      - {point: pa_pis.train_announcement, args: {message: train_held}, is: true}
      - {point: pa_pis.platform_announcement, args: {message: train_held}, is: true}
    after: held-stops
    within: $announcement_time
