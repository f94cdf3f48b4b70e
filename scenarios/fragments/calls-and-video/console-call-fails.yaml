fragment: console-call-fails
args: [row]
steps:
  - use: call-fails
    with: {id: console, row: $row, terminal: console, party: driver,
           action: {en: Call the driver from the radio console, zh: 用无线调度台呼叫司机}}
