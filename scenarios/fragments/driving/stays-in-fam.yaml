# Unlike `runs-undisturbed`, it allows for station stops.
fragment: stays-in-fam
args: [id, row]
defaults: {span: $switch_over_time}
expect:
  - id: $id
    row: $row
    text: {en: The train stays in FAM with no emergency brake, zh: 列车保持 FAM，无紧急制动}
    all:
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.emergency_brake, is: false}
    for: $span
  - id: $id-moving
    row: $row
    discipline: signalling
    text: {en: It is running after that, zh: 此后列车仍在运行}
    point: vehicle.speed
    above: 5 km/h
    after: $id
    within: $run_time
