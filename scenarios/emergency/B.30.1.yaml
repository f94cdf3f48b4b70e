id: B.30.1
family: emergency
title: {en: Temporary stop between stations, zh: 临时停车联动}
source: {standard: DBJ33-FAO, table: B.30.1}
note:
  en: The 2 and the 5 minutes are both counted from the stop.
  zh: 2 分钟和 5 分钟均从列车停稳起算。
duration: 12 min
subjects:
  - train
  - {kind: section, where: {use: running}}
setup:
  - {command: signalling.place_in_section}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 5 km/h}
steps:
  - action: {en: Apply the emergency brake from the ATS, zh: 在 ATS 上施加紧急制动}
    do: {command: signalling.apply_remote_brake}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {id: dmi, row: 2, text: {en: The DMI shows the brake, zh: DMI 显示紧急制动},
         point: signalling.emergency_brake, becomes: true, within: $response_time}
      - {use: stop-told-three-times, with: {row: 3}}
      - id: displayed
        discipline: vehicle
        text: {en: The displays tell of the stop (clause 5.7.5), zh: 车载 PIS 显示临时停车（5.7.5 条）}
        point: pa_pis.train_display
        args: {message: temporary_stop}
        is: true
        after: stands
        within: $announcement_time
  - action: {en: Release the brake from the ATS, zh: 在 ATS 上缓解紧急制动}
    do: {command: signalling.release_remote_brake}
    expect:
      - {id: released, row: 4, text: {en: The brake goes from the DMI, zh: DMI 的紧急制动显示消失},
         point: signalling.emergency_brake, becomes: false, within: $response_time}
      - {use: moves-off, with: {id: goes-on, row: 5}}
