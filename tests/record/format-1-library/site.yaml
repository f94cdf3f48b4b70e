name: {en: Line 5, zh: 5号线}
kind: live
baseline: {signalling: V2}
params: {picture_call_time: 2 s}
not_applicable:
  - {checklist: response-times, item: 6.3.9, reason: 二期工程}
subjects:
  train: [0X001, 0X002]
  zone: [{id: 1G, area: depot, depot: D1}]
  platform: [P1, {id: P2, previous: P1}]
