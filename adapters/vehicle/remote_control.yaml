# The train's side of remote control. A unit is one pantograph with its high-speed breaker.
adapter: vehicle

points:
  pantograph_up:
    of: train
    type: bool
    args: {unit: {type: enum, values: power_unit}}
    text: {en: The $unit pantograph is up, zh: $unit弓升起}
  breaker_closed:
    of: train
    type: bool
    args: {unit: {type: enum, values: power_unit}}
    text: {en: The $unit high-speed breaker is closed, zh: $unit单元高断闭合}
