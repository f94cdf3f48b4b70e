# Both sets of doors close on the step's command.
fragment: doors-close-now
args: [id, row]
expect:
  - id: $id
    row: $row
    discipline: signalling
    text: {en: Both sets of doors close, zh: 车门、站台门关好}
    all:
      - {point: vehicle.doors_closed, is: true}
      - {point: psd.doors_closed, is: true}
    within: $door_time
