# Rows 1 to 6, once the passengers are out.
fragment: attacked-train-removed
steps:
  - action: {en: The passengers are out, zh: 乘客已撤离}
    expect:
      - id: examined
        row: 1
        discipline: operations
        text: {en: The dispatcher has fitters board and examine the train, zh: 行调让检修人员上车检查}
  - {use: driver-takes-over, with: {row: 2, mode: CM}}
  - {use: air-mode-reset, with: {row: 3}}
  - {use: smoke-doors-close, with: {row: 4}}
  - {use: train-fire-reset, with: {row: 5}}
  - {use: driven-out-of-service, with: {row: 5}}
  - {use: both-tracks-released, with: {row: 6}}
