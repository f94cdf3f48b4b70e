# Single controls of the driver's desk.
adapter: vehicle

enums:
  cab_side:
    left: {en: left, zh: 左侧}
    right: {en: right, zh: 右侧}
  vehicle_switch:
    automatic_doors: {en: door mode AA (opening and closing by themselves), zh: 门模式 AA（自动开、自动关）}

points:
  turnback_button_lit:
    of: train
    type: bool
    text: {en: The desk's turn-back button is lit, zh: 司机台折返按钮灯亮}
    text_false: {en: The desk's turn-back button is not lit, zh: 司机台折返按钮灯灭}

commands:
  start_in:
    of: train
    args: {mode: {type: enum, values: driving_mode}}
    text:
      en: Try to start in $mode (start button for ATO, else the handle) and run to the next mark; leave the doors alone
      zh: 尝试以 $mode 动车（ATO 按启动按钮，其余推手柄）至下一停车点，不操作车门
    hazard: true
  drive_past_mark:
    of: train
    args: {offset: {type: number, unit: m}, speed: {type: number, unit: km/h}}
    text:
      en: Drive at up to $speed and stop $offset past the mark (short of it if negative)
      zh: 以不超过 $speed 驾驶，停在停车点以远 $offset 处（负值为欠标）
    hazard: true
  press_open_doors:
    of: train
    args: {side: {type: enum, values: cab_side}}
    text: {en: Press the cab's open button for the $side doors, zh: 按司机室的$side开门按钮}
    undo: press_close_doors
  press_close_doors:
    of: train
    args: {side: {type: enum, values: cab_side}}
    text: {en: Press the cab's close button for the $side doors, zh: 按司机室的$side关门按钮}
  press_turnback_button: {of: train, text: {en: Press the desk's turn-back button, zh: 按司机台的折返按钮}}

params:
  short_stop:
    default: -2 m
    text: {en: Where a driver stops to miss the window on the near side, zh: 欠标测试的停车位置}
    source: faoctl allowance
  long_stop:
    default: 2 m
    text: {en: "How far a driver overruns the mark, and then sets back", zh: 冲标测试越过停车点及随后退行的距离}
    source: faoctl allowance
  window_crawl_speed:
    default: 0.5 km/h
    text: {en: Speed for crossing the stopping window; above the ATP's zero speed, zh: 通过停车窗的速度，须高于 ATP 的零速门限}
    source: faoctl allowance
