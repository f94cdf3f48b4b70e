# What passengers are told at an ordinary stop, and the PA of the stabling shed.
adapter: pa_pis

enums:
  message:
    arriving: {en: train arriving, zh: 进站、到站}
    next_station: {en: departure and next station, zh: 离站及下一站}
    train_leaving_depot: {en: a train is leaving the shed, zh: 列车出库}
    train_entering_depot: {en: a train is coming into the shed, zh: 列车入库}
    depot_live: {en: the depot dispatcher speaking, zh: 场调人工广播}

points:
  train_held_plays:
    of: train
    type: integer
    text: {en: Times that the train has announced this hold, zh: 本次扣车期间车内已广播的次数}
  platform_next_train:
    of: platform
    type: text
    text: {en: Train whose arrival time the platform's displays show, zh: 站台 PIS 所示到站时间对应的列车}
  depot_announcement:
    of: depot
    type: bool
    args: {message: {type: enum, values: message}}
    text: {en: "Every PA zone of the stabling shed plays: $message", zh: 运用库各广播分区均在播放：$message}
    text_false: {en: "Not every PA zone of the stabling shed plays: $message", zh: 运用库有广播分区未播放：$message}
  depot_announcement_plays:
    of: depot
    type: integer
    args: {message: {type: enum, values: message}}
    text: {en: Times in a row that the shed last played "$message", zh: 运用库最近一次连续播放“$message”广播的遍数}

commands:
  speak_in_depot:
    of: depot
    args: {microphone: {type: enum, values: microphone}}
    text: {en: Speak to $depot from the $microphone, zh: 用 $microphone 对 $depot 人工广播}
    undo: stop_speaking_in_depot
  stop_speaking_in_depot:
    of: depot
    text: {en: End the live announcement in $depot, zh: 结束对 $depot 的人工广播}

params:
  hold_repeat_least:
    default: 110 s
    text: {en: Shortest interval between a held train's announcements, zh: 扣车广播的最短间隔}
    source: DBJ33-FAO C.7.1, C.8.1 (120 s); the tolerance is faoctl's
  hold_repeat_most:
    default: 130 s
    text: {en: Longest interval between a held train's announcements, zh: 扣车广播的最长间隔}
    source: DBJ33-FAO C.7.1, C.8.1 (120 s); the tolerance is faoctl's
  depot_warning_plays:
    default: 5
    text: {en: Times that the shed's warning is played, zh: 车场预录广播的播放遍数}
    source: DBJ33-FAO B.3.2, B.24.1-1, B.24.1-2
  depot_warning_time:
    default: 3 min
    text: {en: Time for all plays of the shed's warning, zh: 车场预录广播全部播完的时间}
    source: faoctl allowance; the standard sets none
  depot_quiet_time:
    default: 30 min
    text: {en: Pause after which the shed is warned again, zh: 车场再次广播所需的间隔}
    source: DBJ33-FAO B.24.1-1, B.24.1-2
