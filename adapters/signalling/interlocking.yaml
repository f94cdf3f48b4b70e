# Routes set by hand at the interlocking, and their signals. A place and a way name the route.
adapter: signalling

enums:
  way:
    entry: {en: entry, zh: 进入方向}
    exit: {en: exit, zh: 驶出方向}
  running_way:
    forward: {en: normal direction, zh: 正向}
    reverse: {en: reverse direction, zh: 反向}
  route_class:
    train: {en: train route, zh: 列车进路}
    shunt: {en: shunting route, zh: 调车进路}
    call_on: {en: call-on route, zh: 引导进路}
  locked_route:
    none: {en: no route, zh: 无进路}
    train: {en: train route, zh: 列车进路}
    shunt: {en: shunting route, zh: 调车进路}
    call_on: {en: call-on route, zh: 引导进路}
  aspect:
    stop: {en: stop, zh: 禁止}
    proceed: {en: proceed, zh: 允许}
    shunt: {en: shunt, zh: 调车}
    call_on: {en: call-on (red and yellow), zh: 引导（红黄）}

points:
  entry_route_set:
    of: platform
    type: bool
    text: {en: The route into $platform is locked, zh: $platform 的接车进路已锁闭}
    text_false: {en: The route into $platform is not locked, zh: $platform 的接车进路未锁闭}
  entry_signal_clear:
    of: platform
    type: bool
    text: {en: The entry signal of $platform is clear, zh: $platform 的进站信号开放}
    text_false: {en: The entry signal of $platform is not clear, zh: $platform 的进站信号未开放}
  platform_signal_lit:
    of: platform
    type: bool
    args: {way: {type: enum, values: way}}
    text: {en: The $way signal of $platform is lit, zh: $platform $way的信号机点灯}
    text_false: {en: The $way signal of $platform is not lit, zh: $platform $way的信号机灭灯}
  section_route:
    of: section
    type: enum
    values: locked_route
    args: {way: {type: enum, values: running_way}}
    text: {en: Route locked through $section in the $way, zh: $section $way已锁闭的进路}
  section_signal:
    of: section
    type: enum
    values: aspect
    args: {way: {type: enum, values: running_way}}
    text: {en: Signal into $section in the $way, zh: $section $way的防护信号}
  zone_route: {of: zone, type: enum, values: locked_route, text: {en: Route locked onto $zone, zh: 通往 $zone 的已锁闭进路}}
  zone_entry_signal:
    of: zone
    type: enum
    values: aspect
    text: {en: Signal of the route onto $zone, zh: 通往 $zone 的进路的信号}
  wash_signal:
    of: wash
    type: enum
    values: aspect
    args: {way: {type: enum, values: way}}
    text: {en: The interlocking's $way signal at $wash, zh: $wash $way的联锁信号}

commands:
  set_entry_route:
    of: platform
    text: {en: Set the route into $platform by hand, zh: 人工办理 $platform 的接车进路}
    undo: cancel_entry_route
    hazard: true
  cancel_entry_route:
    of: platform
    text: {en: Cancel the route into $platform if it still stands, zh: 如 $platform 的接车进路仍在，将其取消}
    readback: {point: entry_route_set, is: false}
  reopen_exit_signal:
    of: platform
    text: {en: See that $platform is safe and clear its exit signal again, zh: 确认 $platform 安全后重开出站信号}
    hazard: true
  set_section_route:
    of: section
    args: {way: {type: enum, values: running_way}, route: {type: enum, values: route_class}}
    text: {en: Set a $route through $section in the $way, zh: 办理经 $section 的$way$route}
    undo: cancel_section_route
    hazard: true
  cancel_section_route:
    of: section
    args: {way: {type: enum, values: running_way}}
    text: {en: Cancel any route through $section in the $way, zh: 取消经 $section 的$way进路}
    readback: {point: section_route, is: none}
  set_zone_route:
    of: zone
    args: {route: {type: enum, values: route_class}}
    text: {en: Set a $route onto $zone, zh: 办理通往 $zone 的$route}
    undo: cancel_zone_route
    hazard: true
  cancel_zone_route:
    of: zone
    text: {en: Cancel any route onto $zone, zh: 取消通往 $zone 的进路}
    readback: {point: zone_route, is: none}
  set_wash_route:
    of: wash
    args: {way: {type: enum, values: way}, route: {type: enum, values: route_class}}
    text: {en: Set a $route at the $way of $wash, zh: 办理 $wash $way的$route}
    undo: cancel_wash_route
    hazard: true
  cancel_wash_route:
    of: wash
    args: {way: {type: enum, values: way}}
    text: {en: Cancel any route at the $way of $wash, zh: 取消 $wash $way的进路}
    readback: {point: wash_signal, is: stop}
  use_limit_telegrams:
    of: section
    args: {sent: {type: bool}}
    text:
      en: Check in the design whether the balises of $section pass on temporary limits; the answer must be "$sent"
      zh: 查阅设计文件：$section 的应答器是否发送临时限速？答案应为“$sent”
  clear_zone:
    of: zone
    text: {en: Keep all trains away from $zone, zh: 确认 $zone 及其前方无车，测试期间不放入其他列车}
  clear_wash:
    of: wash
    text: {en: Keep all trains out of $wash, zh: 确认洗车机 $wash 内无车，测试期间不放入其他列车}

params:
  route_release_time:
    default: 4 min
    text: {en: "Time for a cancelled route to be released, time locking included", zh: 取消进路后的解锁时限（含延时解锁）}
    source: faoctl allowance
  signal_drop_time:
    default: 3 s
    text: {en: Time for a signal that must close at once to show stop, zh: 应立即关闭的信号显示为禁止的时限}
    source: faoctl allowance; CAMET-CI gives no figure
