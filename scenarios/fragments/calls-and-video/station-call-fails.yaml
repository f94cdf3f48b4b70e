fragment: station-call-fails
args: [row]
steps:
  - use: call-fails
    with: {id: fixed-radio, row: $row, terminal: fixed_radio, party: driver,
           action: {en: Call the driver from a station's fixed radio, zh: 用车站固定台呼叫司机}}
