# A train in an incident: its fresh-air dampers, and a driver who inspects the line.
adapter: vehicle

points:
  fresh_air_open:
    of: train
    type: bool
    text: {en: Every fresh-air damper is open, zh: 新风阀全部打开}
    text_false: {en: Not every fresh-air damper is open, zh: 新风阀未全部打开}
  fresh_air_closed:
    of: train
    type: bool
    text: {en: Every fresh-air damper is closed, zh: 新风阀全部关闭}
    text_false: {en: Not every fresh-air damper is closed, zh: 新风阀未全部关闭}

commands:
  drive_slowly:
    of: train
    args: {speed: {type: number, unit: km/h}}
    text: {en: Drive to the next platform at no more than $speed, zh: 限速 $speed 人工驾驶至下一站台}
    hazard: true
  drive_to_incident:
    of: train
    text: {en: Drive into the section and stop short of the incident, zh: 人工驾驶进入区间，在事发地点前停车}
    hazard: true
  return_to_platform:
    of: train
    text: {en: "On the dispatcher's order, take the train back to the platform that it left", zh: 按行调命令将列车退回发车站台}
    hazard: true

params:
  patrol_speed:
    default: 25 km/h
    text: {en: Speed limit of a train that inspects the line, zh: 巡道列车的限速}
    source: faoctl allowance; the standard sets none
