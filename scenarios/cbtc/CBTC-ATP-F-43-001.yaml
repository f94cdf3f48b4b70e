id: CBTC-ATP-F-43-001
family: cbtc
title: {en: Loss of train integrity, zh: 列车完整性丢失}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-43, case: CBTC-ATP-F-43-001, class: I}
subjects:
  - train
  - {kind: section, where: {use: running}}
duration: 10 min
setup:
  - {command: signalling.place_standing_in_section}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: CM}}
  - {command: vehicle.start_in, args: {mode: CM}}
requires:
  - {point: vehicle.speed, above: 40 km/h, within: $departure_window}
  - {point: signalling.localised, is: true}
steps:
  - action: {en: Break the integrity circuit, zh: 断开完整性回路}
    do: {command: vehicle.inject_fault, args: {fault: integrity_lost}}
    expect:
      - {use: atp-brakes}
      - id: position
        text: {en: The train loses its position, zh: 列车失去定位}
        point: signalling.localised
        becomes: false
        within: $response_time
      - id: alarm
        text: {en: The DMI reports the loss, zh: DMI 对此报警}
        point: signalling.dmi_alarm
        args: {alarm: integrity_lost}
        becomes: true
        within: $response_time
