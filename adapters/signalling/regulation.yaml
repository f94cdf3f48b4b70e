# Regulating the traffic: holds, skipped stops, and the number of trains in a section.
adapter: signalling

enums:
  onboard_fault:
    ats_link_down: {en: link between CC and ATS down, zh: CC 与 ATS 通信中断}

points:
  train_held_at:
    of: [train, platform]
    type: bool
    text: {en: The central ATS shows a hold on the train at $platform, zh: 中央 ATS 显示该车在 $platform 扣车}
    text_false: {en: The central ATS does not show a hold on the train at $platform, zh: 中央 ATS 未显示该车在 $platform 扣车}
  local_train_held_at:
    of: [train, platform]
    type: bool
    text: {en: The station ATS shows a hold on the train at $platform, zh: 车站 ATS 显示该车在 $platform 扣车}
    text_false: {en: The station ATS does not show a hold on the train at $platform, zh: 车站 ATS 未显示该车在 $platform 扣车}
  train_skips:
    of: [train, platform]
    type: bool
    text: {en: The central ATS shows that the train skips $platform, zh: 中央 ATS 显示该车跳停 $platform}
    text_false: {en: The central ATS does not show that the train skips $platform, zh: 中央 ATS 未显示该车跳停 $platform}
  local_train_skips:
    of: [train, platform]
    type: bool
    text: {en: The station ATS shows that the train skips $platform, zh: 车站 ATS 显示该车跳停 $platform}
    text_false: {en: The station ATS does not show that the train skips $platform, zh: 车站 ATS 未显示该车跳停 $platform}
  platform_skipped:
    of: platform
    type: bool
    text: {en: A skip is set at the platform, zh: 站台已设置跳停}
    text_false: {en: No skip is set at the platform, zh: 站台未设置跳停}
  section_limited:
    of: section
    type: bool
    text: {en: The number of trains is limited, zh: 区间已限制列车数量}
    text_false: {en: The number of trains is not limited, zh: 区间未限制列车数量}

commands:
  hold_platform_locally:
    of: platform
    text: {en: Set a hold at $platform on the station ATS, zh: 在车站 ATS 上对 $platform 设置扣车}
    undo: release_platform_locally
  release_platform_locally:
    of: platform
    text: {en: Cancel the hold at $platform on the station ATS, zh: 在车站 ATS 上取消 $platform 的扣车}
    hazard: true
    readback: {point: platform_held, is: false}
  hold_train:
    of: [train, platform]
    text: {en: Hold train $train at $platform on the central ATS, zh: 在中央 ATS 上将列车 $train 扣在 $platform}
    undo: release_train
  release_train:
    of: [train, platform]
    text: {en: Cancel the hold on train $train at $platform, zh: 取消列车 $train 在 $platform 的扣车}
    hazard: true
    readback: {point: train_held_at, is: false}
  hold_train_locally:
    of: [train, platform]
    text: {en: Hold train $train at $platform on the station ATS, zh: 在车站 ATS 上将列车 $train 扣在 $platform}
    undo: release_train_locally
  release_train_locally:
    of: [train, platform]
    text: {en: Cancel the hold on train $train on the station ATS, zh: 在车站 ATS 上取消列车 $train 的扣车}
    hazard: true
    readback: {point: local_train_held_at, is: false}
  skip_platform:
    of: platform
    text: {en: Have all trains skip $platform, zh: 对 $platform 设置站台跳停}
    undo: cancel_platform_skip
  cancel_platform_skip:
    of: platform
    text: {en: Cancel the skip at $platform, zh: 取消 $platform 的站台跳停}
    readback: {point: platform_skipped, is: false}
  skip_for_train:
    of: [train, platform]
    text: {en: Have train $train skip $platform, zh: 设置列车 $train 跳停 $platform}
    undo: cancel_train_skip
  cancel_train_skip:
    of: [train, platform]
    text: {en: Cancel the skip of $platform for train $train, zh: 取消列车 $train 在 $platform 的跳停}
    readback: {point: train_skips, is: false}
  limit_section:
    of: section
    args: {trains: {type: integer}}
    text: {en: Allow at most $trains train(s) in $section, zh: 将 $section 允许的列车数设为 $trains}
    undo: lift_section_limit
  lift_section_limit:
    of: section
    text: {en: Restore the usual number of trains in $section, zh: 恢复 $section 允许的列车数}
    readback: {point: section_limited, is: false}
