# For a train that moves inside the area when `spks` is turned on. `desk` is the point of the ATS to look at.
fragment: spks-stops-train
args: [row, desk]
expect:
  - id: brakes
    row: $row
    discipline: signalling
    text: {en: "The train brakes in emergency, and the DMI shows it", zh: 列车紧急制动，DMI 有显示}
    all:
      - {point: vehicle.emergency_brake, is: true}
      - {point: signalling.emergency_brake, is: true}
    within: $response_time
  - id: stops
    row: $row
    discipline: signalling
    text: {en: The train comes to a standstill, zh: 列车停稳}
    point: vehicle.speed
    at_most: 0 km/h
    within: $stopping_time
  - id: area-shown
    row: $row
    text: {en: The ATS track diagram marks the area of $spks, zh: ATS 站场图标出 $spks 的防护区段}
    point: $desk
    becomes: true
    within: $alarm_time
