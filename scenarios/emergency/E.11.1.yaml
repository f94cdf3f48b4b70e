id: E.11.1
family: emergency
title: {en: A driver boards a stranded train, zh: 司机登上区间迫停的列车}
source: {standard: DBJ33-FAO, table: E.11.1}
duration: 45 min
note:
  en: >-
    The dispatcher's emergency brake strands the train. The 2 and the 5 minutes are counted from the stop. The driver
    walks along the track, so use a tunnel and follow the site's rules for access.
  zh: 用远程紧急制动使列车迫停。2 分钟和 5 分钟均从停稳起算。司机要沿轨行区步行，请选地下区间，并遵守现场的下轨规定。
subjects:
  - train
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section, where: {use: running}}
  - {kind: platform, from: spks.platform}
  - {role: origin, kind: platform, from: platform.previous}
setup:
  - {command: signalling.place_in_section}
  - {command: signalling.reserve_platform}
  - {command: signalling.reserve_platform, of: origin}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - action: {en: Strand the train in $section, zh: 使列车迫停在 $section}
    do: {command: signalling.apply_remote_brake}
    expect:
      - id: stands
        critical: true
        text: {en: It stands there, zh: 列车停在该区间}
        all:
          - {point: signalling.in_section, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $stopping_time
      - {use: stop-told-three-times, with: {row: 2}}
  - {use: held-behind, with: {row: 1}}
  - action: {en: The station turns $spks on, zh: 车站激活 $spks}
    do: {command: signalling.activate_spks}
    expect:
      - {use: spks-reported, with: {id: protected, row: 3, alarm: spks_active}}
      - {use: track-protected}
  - action: {en: The driver walks to the train, zh: 司机步行前往列车}
    expect:
      - id: walks
        row: 4
        discipline: operations
        text: {en: The driver goes on the track as the dispatcher ordered, zh: 司机依行调命令下到轨道}
      - id: green
        row: 5
        text: {en: "The boarding lamps are green: boarding is allowed", zh: 登乘灯为绿色，表示可以上车}
        point: vehicle.boarding_lamps_on
        is: true
        for: 5 s
        critical: true
  - {use: through-staff-door, with: {side: outside, open_row: 6, close_row: 6}}
  - action: {en: The driver takes over and reports, zh: 司机接管列车并报告}
    do:
      - {command: vehicle.turn_on, args: {switch: driver_key}}
      - {command: signalling.select_mode, args: {mode: CM}}
    expect:
      - {id: manual, critical: true, text: {en: The train is in CM, zh: 列车处于 CM}, point: signalling.driving_mode, becomes: CM, within: $response_time}
      - {id: reports, row: 6, discipline: operations, text: {en: The dispatcher gets the report, zh: 行调收到报告}}
  - action: {en: The station turns $spks off, zh: 车站复位 $spks}
    do: {command: signalling.reset_spks}
    expect:
      - {use: spks-reported, with: {id: given-back, row: 7, alarm: spks_reset}}
  - action: {en: Release the brake and order the driver on, zh: 缓解制动，命令司机动车}
    do:
      - {command: signalling.release_remote_brake}
      - {command: vehicle.drive_on}
    expect:
      - id: moves
        row: 8
        discipline: operations
        text: {en: The driver moves the train, zh: 司机开动列车}
        point: vehicle.speed
        above: 5 km/h
        within: $departure_time
      - id: dark
        row: 5
        text: {en: "The lamps are now dark: no boarding", zh: 登乘灯熄灭，表示不得上车}
        point: vehicle.boarding_lamps_on
        becomes: false
        within: $departure_time
