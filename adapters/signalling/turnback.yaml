# The ends of a trip: turning back, leaving service, cleaning, and moves within the depot.
adapter: signalling

enums:
  onboard_fault:
    rear_cc_fault: {en: the rear CC has failed, zh: 尾端 CC 故障}
  alarm:
    rear_cc_fault: {en: rear CC failed, zh: 尾端 CC 故障}

points:
  local_duty: {of: train, type: enum, values: duty, text: {en: Duty on the depot ATS, zh: 车场 ATS 显示的工况}}

commands:
  plan_rear_turnback:
    of: [train, platform]
    text: {en: Timetable the train to be cleared at $platform and turn back beyond it, zh: 在运行图中安排列车在 $platform 清客后站后折返}
  plan_front_turnback:
    of: [train, platform]
    text: {en: Timetable the train to turn back in $platform, zh: 在运行图中安排列车在 $platform 站前折返}
  end_service:
    of: [train, zone]
    text:
      en: Timetable the train to end its service at this or its next stop and run to $zone
      zh: 在运行图中安排列车在本站或下一站结束运营，开往 $zone
    hazard: true
  plan_cleaning:
    of: train
    text: {en: Plan the train to be cleaned once it is stabled, zh: 在出入库计划中为该车安排清扫/检修}
  send_to_track:
    of: train
    args: {track: {type: enum, values: track}}
    text: {en: "On the depot ATS, route the train to: $track", zh: 在车场 ATS 上将列车发往$track}
    hazard: true
  reserve_depot:
    of: [train, depot]
    text: {en: Let no train into or out of $depot for 30 minutes before the test, zh: 测试前 30 分钟内 $depot 不安排列车出入库}
