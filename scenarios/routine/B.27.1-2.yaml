id: B.27.1-2
family: routine
title: {en: "Boarding lamp, each end of a train", zh: 列车登乘指示灯（逐个车端）}
source: {standard: DBJ33-FAO, table: B.27.1-2}
duration: 3 min
note:
  en: >-
    The table carries another table's title; its columns are about the boarding lamp. The train waits at a platform,
    and leaves once it has its route.
  zh: 原表表名有误，各列内容均为登乘指示灯。列车先停在站台，办理进路后会自行发车。
routine:
  columns:
    - {en: "Braked: steady green", zh: 远程紧急制动：绿灯常亮}
    - {en: "Released, route set: lamp out", zh: 缓解并办理进路：灯灭}
subjects: [train, cab, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.boarding_lamp_on, args: &cab {cab: $cab}, is: false}
steps:
  - action: {en: Apply the emergency brake from the ATS, zh: 在 ATS 上施加紧急制动}
    do: {command: signalling.apply_remote_brake}
    expect:
      - id: green
        row: 1
        text: {en: The boarding lamp at $cab turns green and stays so, zh: $cab 端登乘灯转为绿色常亮}
        point: vehicle.boarding_lamp_on
        args: *cab
        becomes: true
        within: $response_time
        for: $watch_time
  - action: {en: "Release the brake, and give the train its route and departure", zh: 缓解紧急制动，为列车安排进路和发车}
    do:
      - {command: signalling.release_remote_brake}
      - {command: signalling.schedule_departure}
    expect:
      - id: dark
        row: 2
        text: {en: The boarding lamp at $cab goes out, zh: $cab 端登乘灯熄灭}
        point: vehicle.boarding_lamp_on
        args: *cab
        becomes: false
        within: $response_time
