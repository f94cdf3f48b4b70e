# Equipment of a depot.
adapter: systems

points:
  depot_stopped:
    of: depot
    type: bool
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Any of these is out of action in $depot: $equipment, $units", zh: $depot 的 $equipment（$units）中有停用的}
  depot_alarm:
    of: depot
    type: bool
    args: {desk: {type: enum, values: desk}, equipment: {type: enum, values: local_equipment}}
    text: {en: "The $desk reports a fault in $depot: $equipment", zh: $desk 报故障：$depot 的 $equipment}
  depot_state:
    of: depot
    type: enum
    values: unit_state
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "State on the maintenance desk in $depot: $equipment, $units", zh: 维护终端显示的状态：$depot 的 $equipment（$units）}
  depot_shown:
    of: depot
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows live data of the area of $depot, zh: $desk 显示 $depot 所在区域的实时数据}
  depot_link:
    of: depot
    type: bool
    discipline: iscs
    args: {desk: {type: enum, values: desk}, peer: {type: enum, values: subsystem}}
    text: {en: The $desk is in contact with the $peer in $depot, zh: $desk 与 $depot 的 $peer 通信正常}

commands:
  stop_depot:
    of: depot
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put out of action in $depot: $equipment, $units", zh: 停用：$depot 的 $equipment（$units）}
    undo: restart_depot
    hazard: true
  restart_depot:
    of: depot
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put back into action in $depot: $equipment, $units", zh: 恢复：$depot 的 $equipment（$units）}
    readback: {point: depot_stopped, is: false}
    hazard: true
  switch_depot:
    of: depot
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put on duty by hand in $depot: $equipment, $units", zh: 人工切为主用：$depot 的 $equipment（$units）}
