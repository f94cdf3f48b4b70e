# Rows 1 to 6: every use of the private radio is tried.
fragment: voice-lost
steps:
  - {use: console-call-fails, with: {row: 1}}
  - {use: train-hears-nothing, with: {id: announcement, row: 2}}
  - {use: intercom-dead, with: {id: intercom, row: 3}}
  - use: call-goes-public
    with: {id: handheld, row: 4, party: driver, action: {en: Call the driver from a handheld, zh: 用手持台呼叫司机}}
  - {use: cab-call-fails, with: {row: 5}}
  - {use: station-call-fails, with: {row: 6}}
