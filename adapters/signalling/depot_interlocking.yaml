# The shed door of a stabling track, and free shunting (without routes) over the points before it.
adapter: signalling

enums:
  shunting_track:
    berth: {en: track where the shunt starts, zh: 调车起始区段}
    points:
      en: points section
      zh: 道岔区段
    fouling: {en: fouling section, zh: 侵限区段}
  shed_door:
    open: {en: open, zh: 打开}
    closed: {en: closed, zh: 关闭}
    moving: {en: neither open nor closed, zh: 未到位}

points:
  shunting_track_occupied:
    of: zone
    type: bool
    args: {track: {type: enum, values: shunting_track}}
    text: {en: The $track before $zone shows occupied, zh: $zone 前方的$track显示占用}
    text_false: {en: The $track before $zone does not show occupied, zh: $zone 前方的$track未显示占用}
  free_shunting:
    of: zone
    type: bool
    text: {en: Free shunting is granted before $zone, zh: $zone 前方已建立非进路调车}
    text_false: {en: Free shunting is not granted before $zone, zh: $zone 前方未建立非进路调车}
  shunting_signals_clear:
    of: zone
    type: bool
    args: {way: {type: enum, values: running_way}}
    text: {en: All signals of the free shunting area are clear in the $way, zh: 非进路区域的$way调车信号全部开放}
    text_false: {en: Not all signals of the free shunting area are clear in the $way, zh: 非进路区域的$way调车信号未全部开放}
  zone_points_locked:
    of: zone
    type: bool
    text: {en: All points before $zone are locked, zh: $zone 前方的道岔全部锁闭}
    text_false: {en: Not all points before $zone are locked, zh: $zone 前方的道岔未全部锁闭}
  shed_door:
    of: zone
    type: enum
    values: shed_door
    text: {en: The shed door of $zone on the interlocking's display, zh: 联锁界面上 $zone 的库门}
  shed_door_may_close:
    of: zone
    type: bool
    text: {en: The ZC allows the shed door of $zone to close, zh: ZC 允许 $zone 关库门}
    text_false: {en: The ZC does not allow the shed door of $zone to close, zh: ZC 不允许 $zone 关库门}

commands:
  occupy_shunting_track:
    of: zone
    args: {track: {type: enum, values: shunting_track}}
    text: {en: Simulate a train on the $track before $zone, zh: 模拟占用 $zone 前方的$track}
    undo: free_shunting_track
  free_shunting_track:
    of: zone
    args: {track: {type: enum, values: shunting_track}}
    text: {en: End the simulated occupation of the $track before $zone, zh: 撤除 $zone 前方$track的模拟占用}
    readback: {point: shunting_track_occupied, is: false}
  grant_free_shunting:
    of: zone
    text: {en: Ask for free shunting before $zone, zh: 在 $zone 前方办理非进路调车}
    undo: end_free_shunting
    hazard: true
  end_free_shunting:
    of: zone
    text: {en: End any free shunting before $zone, zh: 取消 $zone 前方的非进路调车}
    readback: {point: free_shunting, is: false}
  close_shed_door:
    of: zone
    text: {en: Order the shed door of $zone closed on the ATS, zh: 在 ATS 上命令 $zone 关库门}
    undo: open_shed_door
    hazard: true
  open_shed_door: {of: zone, text: {en: Order the shed door of $zone open on the ATS, zh: 在 ATS 上命令 $zone 开库门}}
  close_shed_door_locally:
    of: zone
    text: {en: Close the shed door of $zone at its own panel, zh: 就地关闭 $zone 的库门}
    undo: open_shed_door_locally
    hazard: true
  open_shed_door_locally: {of: zone, text: {en: Open the shed door of $zone at its own panel, zh: 就地打开 $zone 的库门}}
  place_in_doorway:
    of: [train, zone]
    text: {en: Stop train $train halfway through the shed door of $zone, zh: 将列车 $train 停在 $zone 的库门中间}
    hazard: true

params:
  shed_door_time:
    default: 60 s
    text: {en: Time for a shed door to open or close, zh: 库门开或关到位的时限}
    source: faoctl allowance
  shunting_points:
    default: reverse
    text: {en: Position in which free shunting needs the points, zh: 非进路调车要求的道岔位置}
    source: faoctl default; see the site's interlocking table
