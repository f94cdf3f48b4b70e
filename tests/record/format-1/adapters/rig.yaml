adapter: rig
discipline: vehicle
points:
  alarm: {of: train, type: bool, text: Alarm shown}
  speed: {of: train, type: number, unit: km/h, text: Speed}
  software: {of: train, type: text, text: Software version}
commands:
  bypass: {of: train, text: Turn the bypass on, undo: restore}
  restore: {of: train, text: Turn the bypass off}
  horn: {of: train, text: Sound the horn}
params:
  rig_speed: {default: 3 km/h}
