# A train's radio units (TAU), one of each kind at either end.
adapter: systems

enums:
  train_equipment:
    tau1: {en: TAU1 (signalling), zh: TAU1（信号）}
    tau2: {en: TAU2 (intercom), zh: TAU2（对讲）}

points:
  train_stopped:
    of: train
    type: bool
    args: {equipment: {type: enum, values: train_equipment}, units: {type: enum, values: units}}
    text: {en: "Any of these is out of action on train $train: $equipment, $units", zh: 列车 $train 的 $equipment（$units）已全部或部分停用}
    text_false:
      en: "None of these is out of action on train $train: $equipment, $units"
      zh: 列车 $train 的 $equipment（$units）均已投入运行
  train_alarm:
    of: train
    type: bool
    args: {desk: {type: enum, values: desk}, equipment: {type: enum, values: train_equipment}}
    text: {en: "The $desk reports a fault on train $train: $equipment", zh: $desk 报故障：列车 $train 的 $equipment}
    text_false:
      en: "The $desk does not report a fault on train $train: $equipment"
      zh: $desk 未报故障：列车 $train 的 $equipment
  train_out_of_contact:
    of: train
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk reports that contact with the CC is lost, zh: $desk 报车载 CC 失联}
    text_false: {en: The $desk does not report that contact with the CC is lost, zh: $desk 未报车载 CC 失联}

commands:
  stop_train:
    of: train
    args: {equipment: {type: enum, values: train_equipment}, units: {type: enum, values: units}}
    text: {en: "Put out of action on train $train: $equipment, $units", zh: 停用列车 $train 的$equipment（$units）}
    undo: restart_train
    hazard: true
  restart_train:
    of: train
    args: {equipment: {type: enum, values: train_equipment}, units: {type: enum, values: units}}
    text: {en: "Put back into action on train $train: $equipment, $units", zh: 恢复列车 $train 的$equipment（$units）的运行}
    readback: {point: train_stopped, is: false}
    hazard: true
