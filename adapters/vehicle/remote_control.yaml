# The train's side of remote control. A unit is one pantograph with its high-speed breaker.
adapter: vehicle

points:
  pantograph_up:
    of: train
    type: bool
    args: {unit: {type: enum, values: power_unit}}
    text: {en: The $unit pantograph is up, zh: $unit受电弓升起}
    text_false: {en: The $unit pantograph is not up, zh: $unit受电弓未升起}
  breaker_closed:
    of: train
    type: bool
    args: {unit: {type: enum, values: power_unit}}
    text: {en: The $unit high-speed breaker is closed, zh: $unit单元高断闭合}
    text_false: {en: The $unit high-speed breaker is not closed, zh: $unit单元高断未闭合}
