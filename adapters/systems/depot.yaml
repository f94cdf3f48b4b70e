# Equipment of a depot.
adapter: systems

points:
  depot_stopped:
    of: depot
    type: bool
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Any of these is out of action in $depot: $equipment, $units", zh: $depot 的 $equipment（$units）已全部或部分停用}
    text_false:
      en: "None of these is out of action in $depot: $equipment, $units"
      zh: $depot 的 $equipment（$units）均已投入运行
  depot_alarm:
    of: depot
    type: bool
    args: {desk: {type: enum, values: desk}, equipment: {type: enum, values: local_equipment}}
    text: {en: "The $desk reports a fault in $depot: $equipment", zh: $desk 报故障：$depot 的 $equipment}
    text_false: {en: "The $desk does not report a fault in $depot: $equipment", zh: $desk 未报故障：$depot 的 $equipment}
  depot_state:
    of: depot
    type: enum
    values: unit_state
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text:
      en: State of the $equipment ($units) on the maintenance desk in $depot
      zh: 维护终端显示的 $depot 的$equipment（$units）状态
  depot_shown:
    of: depot
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows live data of the area of $depot, zh: $desk 显示 $depot 所在区域的实时数据}
    text_false: {en: The $desk does not show live data of the area of $depot, zh: $desk 未显示 $depot 所在区域的实时数据}
  depot_link:
    of: depot
    type: bool
    discipline: iscs
    args: {desk: {type: enum, values: desk}, peer: {type: enum, values: subsystem}}
    text: {en: The $desk is in contact with the $peer in $depot, zh: $desk 与 $depot 的 $peer 通信正常}
    text_false: {en: The $desk is not in contact with the $peer in $depot, zh: $desk 与 $depot 的 $peer 通信中断}

commands:
  stop_depot:
    of: depot
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put out of action in $depot: $equipment, $units", zh: 停用 $depot 的$equipment（$units）}
    undo: restart_depot
    hazard: true
  restart_depot:
    of: depot
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put back into action in $depot: $equipment, $units", zh: 恢复 $depot 的$equipment（$units）的运行}
    readback: {point: depot_stopped, is: false}
    hazard: true
  switch_depot:
    of: depot
    args: {equipment: {type: enum, values: local_equipment}, units: {type: enum, values: units}}
    text: {en: "Put on duty by hand in $depot: $equipment, $units", zh: 人工将 $depot 的$equipment（$units）切为主用}
