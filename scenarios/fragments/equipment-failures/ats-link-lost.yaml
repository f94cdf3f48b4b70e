fragment: ats-link-lost
args: [id, row]
expect:
  - id: $id
    row: $row
    text: {en: The CC loses contact with the ATS, zh: CC 与 ATS 失去通信}
    point: signalling.ats_link
    becomes: false
    within: $equipment_alarm_time
