# Commands for a setup. On a site they are instructions to the dispatcher; the simulator carries them out at once.
adapter: signalling

commands:
  withdraw_train:
    of: train
    text: {en: Have train $train stabled and asleep on any track, zh: 将列车 $train 停放在任一股道并休眠}
    hazard: true
  stable_asleep:
    of: [train, zone]
    text: {en: "Stable train $train on $zone, asleep", zh: 将列车 $train 停放在 $zone 并休眠}
    hazard: true
  stable_awake:
    of: [train, zone]
    text: {en: "Stable train $train on $zone, awake and in FAM", zh: 将列车 $train 停放在 $zone，以 FAM 待命}
    hazard: true
  place_before_zone:
    of: [train, zone]
    text: {en: Have train $train running towards $zone in FAM, zh: 安排列车 $train 以 FAM 驶向 $zone}
    hazard: true
  place_on_transfer_track:
    of: train
    text: {en: Have train $train standing on the transfer track at the end of its service, zh: 安排列车 $train 结束运营并停在转换轨}
    hazard: true
  place_at_platform:
    of: [train, platform]
    text: {en: "Have train $train waiting at $platform in FAM, doors closed", zh: 安排列车 $train 以 FAM 停在 $platform，关门待发}
    hazard: true
  place_dwelling:
    of: [train, platform]
    text: {en: "Have train $train just arrived at $platform in FAM, doors open", zh: 安排列车 $train 以 FAM 到达 $platform 并开门}
    hazard: true
  place_before_platform:
    of: [train, platform]
    text:
      en: Have train $train running in FAM, just out of the station before $platform
      zh: 安排列车 $train 以 FAM 驶出前一站，开往 $platform
    hazard: true
  place_in_section:
    of: [train, section]
    text: {en: "Have train $train running in FAM, just into $section", zh: 安排列车 $train 以 FAM 驶入区间 $section}
    hazard: true
  place_running:
    of: train
    text: {en: "Have train $train running in FAM, just out of any station", zh: 安排列车 $train 以 FAM 驶出任一车站}
    hazard: true
  reserve_platform:
    of: [train, platform]
    text: {en: Keep $platform clear for train $train, zh: 确认站台 $platform 空闲，留给列车 $train 使用}
  reserve_section:
    of: [train, section]
    text: {en: Keep $section clear for train $train, zh: 确认区间 $section 空闲，留给列车 $train 使用}
  reserve_zone:
    of: [train, zone]
    text: {en: Keep $zone clear for train $train, zh: 确认股道 $zone 空闲，留给列车 $train 使用}
  reserve_wash:
    of: [train, wash]
    text: {en: Keep the wash plant $wash free for train $train, zh: 确认洗车机 $wash 空闲，留给列车 $train 使用}
  clear_platform:
    of: platform
    text: {en: Keep all trains out of $platform, zh: 确认站台 $platform 无车，测试期间不接入其他列车}
  clear_section:
    of: section
    text: {en: Keep all trains out of $section, zh: 确认区间 $section 无车，测试期间不放入其他列车}
  join_test:
    of: train
    args: {other: {type: text}}
    text: {en: Admit train $train to the test area of train $other, zh: 通知行调：允许列车 $train 进入列车 $other 的测试区域}
    undo: leave_test
  leave_test:
    of: train
    text: {en: Release train $train from the shared test area, zh: 通知行调：列车 $train 不再共用测试区域}
