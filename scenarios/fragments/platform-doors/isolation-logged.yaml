# `state` is what the PSA should have logged for the subject `door`, and `other` what it should not.
fragment: isolation-logged
args: [row, state, other]
steps:
  - action: {en: Read the PSA's log, zh: 查阅 PSA 记录}
    expect:
      - id: logged
        row: $row
        text: {en: It tells an isolated door from a paired one, zh: 记录分得清故障隔离与对位隔离}
        all:
          - {point: psd.state_logged, args: {door: $door, state: $state}, is: true}
          - {point: psd.state_logged, args: {door: $door, state: $other}, is: false}
      - id: log-complete
        row: $row
        discipline: psd
        text: {en: Every message of the exchange is there, zh: 往来信息无一缺漏}
