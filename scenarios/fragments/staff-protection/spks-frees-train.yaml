# For a train that `spks` has stopped, when it is reset. `desk` is the point of the ATS to look at.
fragment: spks-frees-train
args: [row, desk]
expect:
  - id: released
    row: $row
    discipline: signalling
    text: {en: The emergency brake is released, zh: 紧急制动已缓解}
    all:
      - {point: vehicle.emergency_brake, is: false}
      - {point: signalling.emergency_brake, is: false}
    within: $stopping_time
  - id: area-gone
    row: $row
    text: {en: The ATS track diagram no longer marks the area, zh: ATS 站场图不再标出该防护区段}
    point: $desk
    becomes: false
    within: $alarm_time
