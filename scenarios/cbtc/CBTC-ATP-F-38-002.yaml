id: CBTC-ATP-F-38-002
family: cbtc
title: {en: Rolling back at level ITC, zh: ITC 级别后溜}
source: {standard: CAMET-ATP, item: CBTC-ATP-F-38, case: CBTC-ATP-F-38-002, class: I}
note:
  en: "The limit is 0.5 m unless configured otherwise (roll_back_distance). Here the brake is final, whereas DBJ33-FAO D.54.1 lets a driver acknowledge it: a train can meet only one of the two."
  zh: 限值默认 0.5 m，可配置（roll_back_distance）。本用例要求制动不可缓解，而 DBJ33-FAO D.54.1 允许司机确认缓解，同一列车只能满足其一。
subjects:
  - train
  - {kind: section, where: {use: running}}
duration: 10 min
setup:
  - {command: signalling.place_standing_in_section}
  - {command: signalling.hand_to_driver, args: {level: ITC, mode: CM}}
  - {command: signalling.use_final_roll_back}
requires:
  - {point: signalling.control_level, is: ITC}
  - {point: vehicle.speed, at_most: 0 km/h}
  - {point: vehicle.emergency_brake, is: false}
  - {point: vehicle.switch_on, args: {switch: reverse_selected}, is: false}
steps:
  - {use: roll-back-is-final}
