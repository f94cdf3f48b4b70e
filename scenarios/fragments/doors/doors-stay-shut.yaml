# Until a check of the same step is met.
fragment: doors-stay-shut
args: [id, row, until]
expect:
  - id: $id
    row: $row
    discipline: signalling
    text:
      en: No door opens while the train is off the mark, and the ATS shows so
      zh: 未停准期间不开门，ATS 显示一致
    all:
      - {point: vehicle.doors_closed, is: true}
      - {point: psd.doors_closed, is: true}
      - {point: signalling.door_status, is: closed}
      - {point: signalling.psd_status, is: closed}
    until: $until
