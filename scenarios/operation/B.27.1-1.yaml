id: B.27.1-1
family: operation
title: {en: Boarding lamp, zh: 列车登乘指示灯}
source: {standard: DBJ33-FAO, table: B.27.1-1}
duration: 10 min
note:
  en: >-
    The table starts from a siding beside a station. Here the train waits at the platform, where the SPKS and the
    emergency stop button both reach it.
  zh: 原表从车站旁的存车线开始。这里让列车停在站台，SPKS 和紧急停车按钮都对它起作用。
subjects:
  - train
  - cab
  - {kind: spks, where: {area: mainline}}
  - {kind: platform, from: spks.platform}
  - {kind: section, from: spks.section}
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_spks}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.boarding_lamp_on, args: {cab: $cab}, is: false}
steps:
  - for_each:
      - {id: spks, row: 1, dark_row: 2, apply: signalling.activate_spks, lift: signalling.reset_spks,
         name: {en: SPKS, zh: SPKS 防护}}
      - {id: remote-brake, row: 2, dark_row: 3, apply: signalling.apply_remote_brake,
         lift: signalling.release_remote_brake, name: {en: remote emergency brake, zh: 远程紧急制动}}
      - {id: button, row: 3, dark_row: 4, apply: signalling.press_emergency_stop,
         lift: signalling.reset_emergency_stop, name: {en: platform's emergency stop, zh: 站台紧急停车}}
    as: guard
    independent: true
    steps:
      - action: {en: Secure the train with the $guard.name, zh: 设置防护：$guard.name}
        do: {command: $guard.apply}
        expect:
          - id: "${guard.id}-green"
            row: $guard.row
            text: {en: The lamp at $cab turns green and stays so, zh: $cab 端登乘灯转为绿色常亮}
            point: vehicle.boarding_lamp_on
            args: {cab: $cab}
            becomes: true
            within: $response_time
            for: $watch_time
      - action: {en: Cancel the $guard.name, zh: 取消防护：$guard.name}
        do: {command: $guard.lift}
        expect:
          - id: "${guard.id}-dark"
            row: $guard.dark_row
            text: {en: The lamp goes out, zh: 登乘灯熄灭}
            point: vehicle.boarding_lamp_on
            args: {cab: $cab}
            becomes: false
            within: $response_time
  - action: {en: Give the train its route and departure, zh: 为列车安排进路和发车}
    do: {command: signalling.schedule_departure}
    expect:
      - id: leaves
        row: 5
        text: {en: It leaves by itself in FAM, zh: 列车以 FAM 自行驶离}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: vehicle.speed, above: 5 km/h}
        within: $departure_window
      - id: stays-dark
        row: 4
        text: {en: The lamp stays dark meanwhile, zh: 其间登乘灯一直不亮}
        point: vehicle.boarding_lamp_on
        args: {cab: $cab}
        is: false
        until: leaves
