fragment: call-fails
args: [id, row, terminal, party, action]
steps:
  - action: $action
    do: {command: radio.call, args: {terminal: $terminal, party: $party}}
    expect:
      - {id: $id, row: $row, text: {en: It is not connected, zh: 无法接通}, point: radio.call_network,
         args: {terminal: $terminal, party: $party}, is: none, for: $call_time}
