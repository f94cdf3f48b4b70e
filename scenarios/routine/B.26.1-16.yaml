id: B.26.1-16
family: routine
title: {en: "Remote emergency brake and release, each train", zh: 远程紧急制动及缓解（逐列车）}
source: {standard: DBJ33-FAO, table: B.26.1-16}
duration: 5 min
routine:
  columns:
    - {en: Train brakes, zh: 车辆施加 EB}
    - {en: Signalling orders the brake, zh: 信号施加 EB}
    - {en: Train releases, zh: 车辆缓解 EB}
    - {en: "Release on DMI and ATS, train runs on", zh: DMI、ATS 显示缓解，自动发车}
subjects: [train]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - action: {en: Apply the emergency brake from the ATS, zh: 在 ATS 上施加紧急制动}
    do: {command: signalling.apply_remote_brake}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - id: order
        row: 2
        text: {en: The DMI shows the order to brake and the emergency brake, zh: DMI 显示收到制动指令并施加紧急制动}
        all:
          - {point: signalling.remote_brake_order, becomes: apply}
          - {point: signalling.emergency_brake, is: true}
        within: $response_time
  - action: {en: Release the emergency brake from the ATS, zh: 在 ATS 上缓解紧急制动}
    do: {command: signalling.release_remote_brake}
    expect:
      - {use: brake-lifts, with: {row: 3}}
      - id: release-order
        row: 4
        text: {en: The DMI shows the order to release and no brake, zh: DMI 显示收到缓解指令，制动标志消失}
        all:
          - {point: signalling.remote_brake_order, is: release}
          - {point: signalling.emergency_brake, is: false}
        within: $response_time
      - use: ats-train-alarm
        with:
          {id: ats-released, row: 4, alarm: emergency_brake, shown: false,
           text: {en: The ATS shows the brake released, zh: ATS 显示紧急制动已缓解}}
      - {use: moves-off, with: {id: runs-on, row: 4}}
