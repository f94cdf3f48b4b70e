# The train as its control and monitoring system (TCMS) reports it. More is in vehicle/.
adapter: vehicle
discipline: vehicle

enums:
  direction:
    none: {en: standing, zh: 静止}
    forward: {en: forwards, zh: 向前}
    backward: {en: backwards, zh: 向后}
  self_tested_system:
    vehicle: {en: vehicle systems, zh: 车辆系统}
    radio: {en: on-board telecom equipment, zh: 车载通信设备}

points:
  speed: {of: train, type: number, unit: km/h, text: {en: Train speed, zh: 列车速度}}
  direction: {of: train, type: enum, values: direction, text: {en: Direction of travel, zh: 运行方向}}
  emergency_brake:
    of: train
    type: bool
    text: {en: The emergency brake is applied, zh: 紧急制动已施加}
    text_false: {en: The emergency brake is not applied, zh: 紧急制动未施加}
  low_voltage_on:
    of: train
    type: bool
    text: {en: The train's equipment has low-voltage power, zh: 车辆设备低压有电}
    text_false: {en: The train's equipment has no low-voltage power, zh: 车辆设备低压断电}
  pantographs_up:
    of: train
    type: bool
    text: {en: All pantographs are up, zh: 受电弓全部升起}
    text_false: {en: Not all pantographs are up, zh: 受电弓未全部升起}
  pantographs_down:
    of: train
    type: bool
    text: {en: All pantographs are down, zh: 受电弓全部降下}
    text_false: {en: Not all pantographs are down, zh: 受电弓未全部降下}
  breakers_closed:
    of: train
    type: bool
    text: {en: The high-speed breakers are closed, zh: 高断闭合}
    text_false: {en: The high-speed breakers are not closed, zh: 高断未闭合}
  high_voltage_loads_on:
    of: train
    type: bool
    text: {en: The high-voltage loads are on, zh: 高压负载投入}
    text_false: {en: The high-voltage loads are not on, zh: 高压负载已切除}
  air_conditioning_on:
    of: train
    type: bool
    text: {en: The air conditioning runs, zh: 空调运行}
    text_false: {en: The air conditioning does not run, zh: 空调关闭}
  main_lights_on:
    of: train
    type: bool
    text: {en: The main lights are on, zh: 常用照明开启}
    text_false: {en: The main lights are not on, zh: 常用照明关闭}
  emergency_lights_on:
    of: train
    type: bool
    text: {en: The emergency lights are on, zh: 应急照明开启}
    text_false: {en: The emergency lights are not on, zh: 应急照明关闭}
  self_test:
    of: train
    type: enum
    values: test_result
    args: {system: {type: enum, values: self_tested_system}}
    text: {en: Self-test of the $system, zh: $system自检结果}
  doors_open:
    of: train
    type: bool
    text: {en: The train doors in service are open, zh: 在用车门均已打开}
    text_false: {en: Not all train doors in service are open, zh: 在用车门未全部打开}
  doors_closed:
    of: train
    type: bool
    text: {en: All train doors are closed and locked, zh: 车门全部关闭并锁紧}
    text_false: {en: Not all train doors are closed and locked, zh: 车门未全部关闭并锁紧}
  door_open:
    of: train
    type: bool
    args: {door: {type: text}}
    text: {en: Train door $door is open, zh: $door 号车门打开}
    text_false: {en: Train door $door is not open, zh: $door 号车门未打开}
  obstacle_detected:
    of: train
    type: bool
    args: {cab: {type: text}}
    text: {en: The obstacle detector at $cab has tripped, zh: $cab 端障碍物检测已触发}
    text_false: {en: The obstacle detector at $cab has not tripped, zh: $cab 端障碍物检测未触发}
  fire_detection_ok:
    of: train
    type: bool
    text: {en: The fire detection works, zh: 火灾报警系统工作正常}
    text_false: {en: The fire detection does not work, zh: 火灾报警系统工作不正常}
  smoke_detected:
    of: train
    type: bool
    args: {detector: {type: text}}
    text: {en: Smoke detector $detector has tripped, zh: $detector 号感烟探测器已触发}
    text_false: {en: Smoke detector $detector has not tripped, zh: $detector 号感烟探测器未触发}

commands:
  press_wake_button: {of: train, text: {en: Press the wake-up button on the train, zh: 按压车上唤醒按钮}, hazard: true}
  switch_to_sleep:
    of: train
    text: {en: Turn the train's activation switch off, zh: 将列车激活开关置于分位}
    hazard: true
  drive_to_mark:
    of: train
    text: {en: Drive the train onto the stopping mark by hand, zh: 人工驾驶列车对标}
    hazard: true
  trip_obstacle_detector:
    of: train
    args: {cab: {type: text}}
    text: {en: Trip the obstacle detector at $cab, zh: 触发 $cab 端障碍物检测}
    undo: reset_obstacle_detector
  reset_obstacle_detector:
    of: train
    args: {cab: {type: text}}
    text: {en: Reset the obstacle detector at $cab, zh: 复位 $cab 端障碍物检测}
    readback: {point: obstacle_detected, is: false}
  trigger_smoke_detector:
    of: train
    args: {detector: {type: text}}
    text: {en: Trigger smoke detector $detector, zh: 触发 $detector 号感烟探测器}
    undo: reset_smoke_detector
  reset_smoke_detector:
    of: train
    args: {detector: {type: text}}
    text: {en: Reset smoke detector $detector, zh: 复位 $detector 号感烟探测器}
    readback: {point: smoke_detected, is: false}

params:
  cleaning_air_conditioning:
    default: true
    text: {en: Whether the air conditioning runs on cleaning duty, zh: 清扫工况下空调是否开启}
    source: "DBJ33-FAO B.11.1, B.12.1 (5.2.8 and 5.2.14 say off)"
  cleaning_main_lights:
    default: true
    text: {en: Whether the main lights are on for cleaning duty, zh: 清扫工况下常用照明是否开启}
    source: "DBJ33-FAO B.11.1, B.12.1 (5.2.8 and 5.2.14 say off)"
  cleaning_emergency_lights:
    default: false
    text: {en: Whether the emergency lights are on for cleaning duty, zh: 清扫工况下应急照明是否开启}
    source: "DBJ33-FAO B.11.1, B.12.1 (5.2.8 and 5.2.14 say on)"
