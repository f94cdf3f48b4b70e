# Routes, exit signals and train numbers.
adapter: signalling

enums:
  track:
    yard: {en: depot throat, zh: 场内咽喉区}
    transfer_track: {en: transfer track, zh: 出入段转换轨}
    headshunt: {en: headshunt, zh: 牵出线}
    boundary_track: {en: handover track at the edge of the automatic area, zh: 自动区边界转换轨}
    manual_area: {en: manual area, zh: 非自动化区}
  onboard_fault:
    numbering_fails: {en: the train is not matched to its timetable, zh: 自动领号失败}

points:
  on_track:
    of: train
    type: bool
    args: {track: {type: enum, values: track}}
    text: {en: "The train's front is on: $track", zh: 车头位于$track}
    text_false: {en: "The train's front is not on: $track", zh: 车头不在$track}
  route_to_track:
    of: train
    type: bool
    args: {track: {type: enum, values: track}}
    text: {en: "The train has a route to: $track", zh: 已为列车排列至$track的进路}
    text_false: {en: "The train has no route to: $track", zh: 未为列车排列至$track的进路}
  route_to_platform:
    of: [train, platform]
    type: bool
    text: {en: The train has a route into $platform, zh: 已为列车排列至 $platform 的进路}
    text_false: {en: The train has no route into $platform, zh: 未为列车排列至 $platform 的进路}
  route_to_section:
    of: [train, section]
    type: bool
    text: {en: The train has a route into $section, zh: 已为列车排列至 $section 的进路}
    text_false: {en: The train has no route into $section, zh: 未为列车排列至 $section 的进路}
  route_to_zone:
    of: [train, zone]
    type: bool
    text: {en: The train has a route onto $zone, zh: 已为列车排列至 $zone 的进路}
    text_false: {en: The train has no route onto $zone, zh: 未为列车排列至 $zone 的进路}
  exit_route_set:
    of: platform
    type: bool
    text: {en: The route out of the platform is set, zh: 出站进路已排列}
    text_false: {en: The route out of the platform is not set, zh: 出站进路未排列}
  exit_signal_clear:
    of: platform
    type: bool
    text: {en: The platform's exit signal is clear, zh: 出站信号机开放}
    text_false: {en: The platform's exit signal is not clear, zh: 出站信号机未开放}
  zone_signal_clear:
    of: zone
    type: bool
    text: {en: The track's exit signal is clear, zh: 出库信号机开放}
    text_false: {en: The track's exit signal is not clear, zh: 出库信号机未开放}
  train_number: {of: train, type: text, text: {en: Train number on the ATS, zh: ATS 显示的车次号}}
  dmi_train_number: {of: train, type: text, text: {en: Train number on the DMI, zh: DMI 显示的车次号}}
  train_numbered:
    of: train
    type: bool
    text: {en: The ATS shows a train number, zh: ATS 上该车有车次号}
    text_false: {en: The ATS does not show a train number, zh: ATS 上该车无车次号}

commands:
  plan_train_number:
    of: train
    args: {number: {type: text}}
    text: {en: Timetable the train's next trip as number $number, zh: 在时刻表中将该车下一车次定为 $number}
  assign_train_number:
    of: train
    args: {number: {type: text}}
    text: {en: Give the train the number $number by hand on the ATS, zh: 在 ATS 上人工为列车设置车次号 $number}

params:
  first_train_number:
    default: "0101"
    text: {en: Number of the test train's first trip, zh: 测试列车第一个车次的车次号}
    source: set by the project's test timetable
  second_train_number:
    default: "0102"
    text: {en: Number of the trip after it, zh: 其后一个车次的车次号}
    source: set by the project's test timetable
  route_time:
    default: 30 s
    text: {en: Time for the ATS to set a route that is due, zh: 进路应触发后排列完成的时间}
    source: faoctl allowance; the standard sets none
  change_ends_time:
    default: 60 s
    text: {en: Time to change ends, zh: 换端时间}
    source: faoctl allowance; the standard sets none
  stop_window:
    default: [-0.5 m, 0.5 m]
    text: {en: Stopping error that counts as on the mark, zh: 停准的误差范围}
    source: DBJ33-FAO C.6.1
