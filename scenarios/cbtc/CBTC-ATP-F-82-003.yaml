id: CBTC-ATP-F-82-003
family: cbtc
title: {en: "Turning back in the platform, ITC-AM", zh: ITC-AM 站前折返}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-82, case: CBTC-ATP-F-82-003, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: front}}
duration: 15 min
setup:
  - {command: signalling.place_short_of_platform, args: {distance: $approach_distance}}
  - {command: signalling.hand_to_driver, args: {level: ITC, mode: ATO}}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_front_turnback}
  - {command: vehicle.turn_on, args: {switch: automatic_doors}}
requires:
  - {point: signalling.control_level, is: ITC}
  - {point: signalling.driving_mode, is: ATO}
steps:
  - {use: turns-in-platform-in-am, with: {level: ITC}}
