fragment: call-goes-public
args: [id, row, action, party]
steps:
  - use: call-connects
    with: {id: $id, row: $row, action: $action, terminal: handheld, party: $party, network: public,
           text: {en: It is connected over the public network, zh: 经公网接通}}
