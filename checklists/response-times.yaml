# Each time is measured once, on any subjects that suit it.
checklist: response-times
title: {en: Response times, zh: 响应时间}
source: {standard: DBJ33-FAO, clause: 6.3}
items:
  - {id: 6.3.4, scenarios: 6.3.4, title: {en: Control commands, zh: 控制命令}}
  - {id: 6.3.5, scenarios: 6.3.5, title: {en: Monitor and keyboard, zh: 监视器与键盘}}
  - {id: 6.3.6, scenarios: 6.3.6, title: {en: Indications, zh: 状态表示}}
  - {id: 6.3.7, scenarios: 6.3.7, title: {en: Train detection, zh: 占用检测}}
  - {id: 6.3.8, scenarios: 6.3.8, title: {en: On-board processing, zh: 车载处理}}
  - {id: 6.3.9, scenarios: 6.3.9, title: {en: Brake after a fault, zh: 故障后制动}}
indicators:
  - id: command_reaction
    title: {en: Reaction to a control command, zh: 控制命令反应时间}
    source: DBJ33-FAO 6.3.4
    times: command_reaction
    at_most: $command_reaction_time
  - id: picture_call
    title: {en: Calling up a picture, zh: 画面调用时间}
    source: DBJ33-FAO 6.3.5
    times: picture_call
    at_most: $picture_call_time
  - id: keyboard
    title: {en: Answer to a key, zh: 键盘响应时间}
    source: DBJ33-FAO 6.3.5
    times: keyboard
    at_most: $keyboard_time
  - id: indication
    title: {en: Display of a change in the field, zh: 状态表示时间}
    source: DBJ33-FAO 6.3.6
    times: indication
    at_most: $indication_time
  - id: occupancy
    title: {en: Detection of occupied and clear, zh: 占用与出清检测时间}
    source: DBJ33-FAO 6.3.7
    times: occupancy
    at_most: $occupancy_time
  - id: onboard_processing
    title: {en: On-board processing, zh: 车载处理时间}
    source: DBJ33-FAO 6.3.8
    times: onboard_processing
    at_most: $onboard_processing_time
  - id: fault_brake
    title: {en: Brake command after a fault, zh: 故障后紧急制动延时}
    source: DBJ33-FAO 6.3.9
    times: fault_brake
    at_most: $fault_brake_time
