# The train runs through a platform without stopping.
fragment: passes-platform
args: [id, row]
defaults: {at: platform, by: train}
expect:
  - id: $id-enters
    row: $row
    text: {en: The train reaches the platform, zh: 列车驶入该站台}
    point: signalling.in_platform
    of: [$by, $at]
    is: true
    within: $run_time
  - id: $id
    row: $row
    text: {en: It runs out at the far end, zh: 列车驶出该站台}
    point: signalling.in_platform
    of: [$by, $at]
    is: false
    after: $id-enters
    within: $stopping_time
  - id: $id-no-stop
    row: $row
    discipline: signalling
    text: {en: "It keeps moving, with its doors closed", zh: 其间不停车、不开门}
    all:
      - {point: vehicle.speed, of: $by, above: 5 km/h}
      - {point: vehicle.doors_closed, of: $by, is: true}
    after: $id-enters
    until: $id
