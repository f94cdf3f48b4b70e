# An adapter lists one subsystem's points, commands and limits. This file adds a limit to the library's `vehicle`.
# 适配器列出一个子系统的测点、命令和限值。本文件为内置的 `vehicle` 增加一个限值。
adapter: vehicle
params:
  example_report_time:
    default: 5 s
    text: {en: Time for the train to report a switch, zh: 列车上报开关状态的时限}
    source: Example
# points:
#   saloon_temperature: {of: train, type: number, unit: °C, text: {en: Saloon temperature, zh: 客室温度}}
