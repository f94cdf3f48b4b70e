# What the dispatcher can do to a driverless train from the ATS.
adapter: signalling

enums:
  brake_reason:
    remote: {en: ordered from the ATS, zh: 远程紧急制动}
  remote_brake_order:
    none: {en: none, zh: 无}
    apply: {en: apply, zh: 施加}
    release: {en: release, zh: 缓解}
    invalid_release: {en: "release, not valid", zh: 缓解（无效）}
  power_unit:
    front: {en: front, zh: 前}
    rear: {en: rear, zh: 后}

points:
  remote_brake_set:
    of: train
    type: bool
    text: {en: A remote emergency brake is in force, zh: 远程紧急制动生效中}
    text_false: {en: No remote emergency brake is in force, zh: 远程紧急制动未生效}
  remote_brake_order:
    of: train
    type: enum
    values: remote_brake_order
    text: {en: Latest remote brake order on the DMI, zh: DMI 显示的最近一条远程制动指令}
  pantograph_up:
    of: train
    type: bool
    args: {unit: {type: enum, values: power_unit}}
    text: {en: The ATS shows the $unit pantograph up, zh: ATS 显示$unit受电弓升起}
    text_false: {en: The ATS does not show the $unit pantograph up, zh: ATS 未显示$unit受电弓升起}
  breaker_closed:
    of: train
    type: bool
    args: {unit: {type: enum, values: power_unit}}
    text: {en: The ATS shows the $unit high-speed breaker closed, zh: ATS 显示$unit单元高断闭合}
    text_false: {en: The ATS does not show the $unit high-speed breaker closed, zh: ATS 未显示$unit单元高断闭合}

commands:
  apply_remote_brake:
    of: train
    text: {en: Apply the emergency brake of train $train from the ATS, zh: 在 ATS 上对列车 $train 施加紧急制动}
    undo: release_remote_brake
  release_remote_brake:
    of: train
    text: {en: Release the emergency brake of train $train from the ATS, zh: 在 ATS 上缓解列车 $train 的紧急制动}
    readback: {point: remote_brake_set, is: false}
    hazard: true
  open_doors:
    of: train
    text: {en: Open the doors of train $train from the ATS, zh: 在 ATS 上对列车 $train 远程开门}
    hazard: true
  close_doors: {of: train, text: {en: Close the doors of train $train from the ATS, zh: 在 ATS 上对列车 $train 远程关门}, hazard: true}
  lower_pantograph:
    of: train
    args: {unit: {type: enum, values: power_unit}}
    text: {en: Lower the $unit pantograph from the ATS, zh: 在 ATS 上降$unit受电弓}
    undo: raise_pantograph
    hazard: true
  raise_pantograph:
    of: train
    args: {unit: {type: enum, values: power_unit}}
    text: {en: Raise the $unit pantograph from the ATS, zh: 在 ATS 上升$unit受电弓}
    readback: {point: pantograph_up, is: true}
    hazard: true
  open_breakers:
    of: train
    text: {en: Open the high-speed breakers from the ATS, zh: 在 ATS 上分高断}
    undo: close_breakers
    hazard: true
  close_breakers:
    of: train
    text: {en: Close the high-speed breakers from the ATS, zh: 在 ATS 上合高断}
    readback: {point: vehicle.breakers_closed, is: true}
    hazard: true

params:
  high_voltage_time:
    default: 30 s
    text: {en: Time for a pantograph or breaker to follow a command, zh: 受电弓、高断响应命令的时间}
    source: faoctl allowance; the standard sets none
