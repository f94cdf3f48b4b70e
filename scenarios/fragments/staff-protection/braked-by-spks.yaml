# Rows 1 to 3, for a train that moves inside the area when `spks` is turned on. `alarm` is the point of the ATS.
fragment: braked-by-spks
args: [alarm]
expect:
  - id: brakes
    row: 1
    discipline: signalling
    text: {en: "The emergency brake applies, and the DMI shows it", zh: 紧急制动施加，DMI 有显示}
    all:
      - {point: vehicle.emergency_brake, is: true}
      - {point: signalling.emergency_brake, is: true}
    within: $response_time
  - id: waits
    row: 2
    discipline: signalling
    text: {en: "At a stand the brake releases by itself, but the train gets no speed", zh: 停稳后制动自行缓解，但没有速度码}
    all:
      - {point: vehicle.speed, at_most: 0 km/h}
      - {point: vehicle.emergency_brake, is: false}
      - {point: signalling.target_speed, at_most: 0 km/h}
    after: brakes
    within: $stopping_time
    for: $watch_time
  - id: brake-alarm
    row: 3
    text: {en: The ATS reports this train's emergency brake, zh: ATS 报该车紧急制动}
    point: $alarm
    args: {alarm: emergency_brake}
    becomes: true
    within: $alarm_time
