fragment: both-sets-close
args: [row]
expect:
  - id: closed
    row: $row
    discipline: signalling
    text: {en: Both sets of doors close by themselves, zh: 车门、站台门自行关好}
    all:
      - {point: vehicle.doors_closed, is: true}
      - {point: psd.doors_closed, is: true}
    within: $door_time
