# Both workstations show both sets of doors as `status`. `after` names the check that saw them so.
fragment: doors-shown
args: [id, row, status, name, after]
expect:
  - id: $id
    row: $row
    text: {en: The station and central ATS show both sets of doors $name, zh: 车站和中央 ATS 均显示车门、站台门$name}
    all:
      - {point: signalling.door_status, is: $status}
      - {point: signalling.psd_status, is: $status}
      - {point: signalling.local_door_status, is: $status}
      - {point: signalling.local_psd_status, is: $status}
    after: $after
    within: $alarm_time
