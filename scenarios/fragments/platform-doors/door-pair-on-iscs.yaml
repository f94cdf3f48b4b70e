# `train_door` and `psd` are the states that the two doors numbered `door` should have.
fragment: door-pair-on-iscs
args: [row, train_door, psd]
expect:
  - id: iscs-pair
    row: $row
    text: {en: Both ISCS desks show train door $door and its platform door out of service, zh: 中央、车站 ISCS 均显示 $door 号车门及其站台门已隔离}
    all:
      - {point: iscs.train_door_state, args: {door: $door}, is: $train_door}
      - {point: iscs.local_train_door_state, args: {door: $door}, is: $train_door}
      - {point: iscs.psd_state, args: {door: $door}, is: $psd}
      - {point: iscs.local_psd_state, args: {door: $door}, is: $psd}
    within: $alarm_time
