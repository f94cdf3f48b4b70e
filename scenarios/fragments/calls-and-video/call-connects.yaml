fragment: call-connects
args: [id, row, action, terminal, party]
defaults: {network: private, text: {en: It is connected over the private network, zh: 经专网接通}}
steps:
  - action: $action
    do: {command: radio.call, args: {terminal: $terminal, party: $party}}
    expect:
      - {id: $id, row: $row, text: $text, point: radio.call_network, args: {terminal: $terminal, party: $party},
         becomes: $network, within: $call_time}
  - action: {en: Hang up, zh: 挂断}
    do: {command: radio.hang_up, args: {terminal: $terminal, party: $party}}
    expect:
      - {id: $id-ends, text: {en: The call ends, zh: 通话结束}, point: radio.call_network,
         args: {terminal: $terminal, party: $party}, is: none, within: $call_time}
