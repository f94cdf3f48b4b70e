fragment: call-by-telephone
args: [id, row, action, party]
steps:
  - use: call-connects
    with: {id: $id, row: $row, action: $action, terminal: telephone, party: $party, network: wired,
           text: {en: It is connected, zh: 电话接通}}
