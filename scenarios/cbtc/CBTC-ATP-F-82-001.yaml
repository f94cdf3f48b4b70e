id: CBTC-ATP-F-82-001
family: cbtc
title: {en: "Turning back in the platform, CBTC-AM", zh: CBTC-AM 站前折返}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-82, case: CBTC-ATP-F-82-001, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: front}}
duration: 15 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: CBTC, mode: ATO}}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_front_turnback}
  - {command: vehicle.turn_on, args: {switch: automatic_doors}}
requires:
  - {point: signalling.control_level, is: CBTC}
  - {point: signalling.driving_mode, is: ATO}
steps:
  - {use: turns-in-platform-in-am, with: {level: CBTC}}
