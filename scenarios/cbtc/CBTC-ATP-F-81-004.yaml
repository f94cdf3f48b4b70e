id: CBTC-ATP-F-81-004
family: cbtc
title: {en: "Turning back beyond the platform, ITC-CM", zh: ITC-CM 站后折返}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-81, case: CBTC-ATP-F-81-004, class: I}
subjects:
  - train
  - {kind: platform, where: {turnback: rear}}
  - {kind: section, from: platform.section}
  - {role: departure, kind: platform, from: platform.next}
duration: 15 min
setup:
  - {command: signalling.place_at_platform}
  - {command: signalling.reserve_section}
  - {command: signalling.reserve_platform, of: departure}
  - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
  - {command: signalling.lead_with, args: {cab: TC1}}
  - {command: signalling.plan_rear_turnback}
  - {command: signalling.set_exit_route}
requires:
  - {point: signalling.control_level, is: ITC}
  - {point: signalling.driving_mode, is: CM}
  - {point: vehicle.switch_on, args: {switch: automatic_doors}, is: false}
  - {point: signalling.exit_signal_clear, is: true, within: $route_time}
steps:
  - {use: driven-round-the-back, with: {level: ITC, mode: CM, modes: [CM]}}
