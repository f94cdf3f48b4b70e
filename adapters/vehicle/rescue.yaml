# One train couples to a failed one and pushes it.
adapter: vehicle

enums:
  vehicle_switch:
    parking_brake: {en: parking brake applied, zh: 施加停放制动}
  train_half:
    far: {en: three cars away from the coupling, zh: 非连挂端三节车}
    near: {en: three cars at the coupling, zh: 连挂端三节车}

points:
  parking_brake_applied:
    of: train
    type: bool
    text: {en: The parking brake is applied, zh: 停放制动已施加}
    text_false: {en: The parking brake is not applied, zh: 停放制动未施加}
  brakes_cut_out:
    of: train
    type: bool
    args: {cars: {type: enum, values: train_half}}
    text: {en: The vehicle's display shows B05 cut out on the $cars, zh: "车辆屏显示${cars}的 B05 已切除"}
    text_false: {en: The vehicle's display does not show B05 cut out on the $cars, zh: "车辆屏未显示${cars}的 B05 已切除"}
  coupled:
    of: train
    type: bool
    text: {en: The train is coupled to another, zh: 列车处于连挂状态}
    text_false: {en: The train is not coupled to another, zh: 列车未处于连挂状态}
  trial_pull_held:
    of: train
    type: bool
    text: {en: The driver of train $train reports that the coupling held a trial pull, zh: 列车 $train 司机报告试拉合格}
    text_false:
      en: The driver of train $train does not report that the coupling held a trial pull
      zh: 列车 $train 司机未报告试拉合格
  uncouple_lamp_on:
    of: train
    type: bool
    text: {en: The uncoupling lamp is lit, zh: 解钩灯亮}
    text_false: {en: The uncoupling lamp is not lit, zh: 解钩灯灭}

commands:
  cut_out_brakes:
    of: train
    args: {cars: {type: enum, values: train_half}}
    text: {en: "On train $train, cut out B05 on the $cars", zh: "切除列车 $train ${cars}的 B05"}
    undo: cut_in_brakes
    hazard: true
  cut_in_brakes:
    of: train
    args: {cars: {type: enum, values: train_half}}
    text: {en: "On train $train, restore B05 on the $cars", zh: "恢复列车 $train ${cars}的 B05"}
    readback: {point: brakes_cut_out, is: false}
  close_up:
    of: train
    args: {other: {type: text}, gap: {type: number, unit: m}}
    text: {en: Drive train $train up to $gap from train $other and stop, zh: 驾驶列车 $train 至距列车 $other $gap 处停车}
    hazard: true
  couple:
    of: train
    args: {other: {type: text}}
    text: {en: Agree it with the driver of train $other and couple at creeping speed, zh: 与列车 $other 司机确认后慢行连挂}
    undo: uncouple
    hazard: true
  trial_pull:
    of: train
    text: {en: Pull briefly away from the coupled train with train $train, zh: 用列车 $train 反向短时牵引，进行试拉}
    hazard: true
  uncouple:
    of: train
    args: {other: {type: text}}
    text: {en: See that train $other is braked and uncouple from it, zh: 确认列车 $other 已制动防溜后解钩}
    readback: {point: coupled, is: false}
    hazard: true
  push_to_platform:
    of: [train, platform]
    text: {en: Push the coupled train to the mark of $platform, zh: 将连挂的故障车推进至 $platform 对标}
    hazard: true
