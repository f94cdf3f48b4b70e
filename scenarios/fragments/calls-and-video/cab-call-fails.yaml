fragment: cab-call-fails
args: [row]
steps:
  - use: call-fails
    with: {id: cab-radio, row: $row, terminal: cab_radio, party: dispatcher,
           action: {en: Call the dispatcher from the cab radio, zh: 用车载台呼叫调度}}
