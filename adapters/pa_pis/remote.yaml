# Announcements and texts that staff send from a desk, and the one that a train plays when it stands between stations.
adapter: pa_pis

enums:
  message:
    live: {en: staff speaking, zh: 人工广播}
    recorded: {en: the recording chosen at the desk, zh: 所选预录广播}
    temporary_stop: {en: temporary stop, zh: 临时停车}
  microphone:
    central_iscs: {en: central ISCS, zh: 中央 ISCS}
    local_iscs: {en: station or depot ISCS, zh: 车站或车场 ISCS}
    backup_box: {en: backup PA box, zh: 后备广播盒}
    direct: {en: emergency direct PA, zh: 应急直通广播}
  text_kind:
    routine: {en: routine preset, zh: 预置普通信息}
    emergency: {en: emergency preset, zh: 预置紧急信息}
    typed: {en: routine text typed in, zh: 自定义普通信息}
  text_layout:
    none: {en: no text, zh: 无}
    ticker: {en: scrolling along the bottom, zh: 底部滚动}
    full_screen: {en: full screen, zh: 全屏}
  train_order:
    announcement: {en: announcement, zh: 广播}
    text: {en: text, zh: 文字信息}

points:
  delivered:
    of: train
    type: bool
    discipline: iscs
    args: {order: {type: enum, values: train_order}}
    text: {en: The ISCS confirms that the $order has reached the train, zh: "ISCS 提示 $order 已下发到车"}
    text_false: {en: The ISCS does not confirm that the $order has reached the train, zh: ISCS 未提示 $order 已下发到车}
  train_text:
    of: train
    type: text
    text: {en: 'Text on the train''s displays ("-" for none)', zh: 车载 PIS 显示的文字（无则为“-”）}
  train_text_layout:
    of: train
    type: enum
    values: text_layout
    text: {en: How the train's displays show the text, zh: 车载 PIS 文字的显示方式}
  platform_text:
    of: platform
    type: text
    text: {en: 'Text on the platform''s displays ("-" for none)', zh: 站台 PIS 显示的文字（无则为“-”）}
  temporary_stop_plays:
    of: train
    type: integer
    text: {en: Temporary-stop announcements begun since the train stopped, zh: 本次停车后临时停车广播的次数}

commands:
  announce_on_train:
    of: train
    args: {desk: {type: enum, values: desk}, message: {type: enum, values: message}}
    text: {en: "From the $desk, announce on train $train: $message", zh: 在 $desk 上对列车 $train 播放：$message}
    undo: end_train_announcement
  end_train_announcement:
    of: train
    text: {en: End the announcement on train $train, zh: 结束对列车 $train 的广播}
  speak_on_platform:
    of: platform
    args: {microphone: {type: enum, values: microphone}}
    text: {en: Speak to $platform from the $microphone, zh: 用 $microphone 对 $platform 人工广播}
    undo: stop_speaking_on_platform
  stop_speaking_on_platform:
    of: platform
    text: {en: End the live announcement on $platform, zh: 结束对 $platform 的人工广播}
  send_train_text:
    of: train
    args: {kind: {type: enum, values: text_kind}, text: {type: text}}
    text: {en: 'From the central ISCS, send train $train the $kind "$text"', zh: "在中央 ISCS 上向列车 $train 发送 $kind“$text”"}
    undo: withdraw_train_text
  withdraw_train_text:
    of: train
    text: {en: Withdraw the text from train $train, zh: 撤销发给列车 $train 的信息}
    readback: {point: train_text_layout, is: none}
  send_platform_text:
    of: platform
    args: {desk: {type: enum, values: desk}, text: {type: text}}
    text: {en: 'From the $desk, send $platform the emergency text "$text"', zh: 在 $desk 上向 $platform 发送紧急信息“$text”}
    undo: withdraw_platform_text
  withdraw_platform_text:
    of: platform
    text: {en: Withdraw the text from $platform, zh: 撤销发给 $platform 的信息}
    readback: {point: platform_text, is: "-"}

params:
  routine_text:
    default: 请站稳扶好
    text: {en: A routine preset text of the ISCS, zh: ISCS 中的一条预置普通信息}
    source: faoctl sample; set one of the site's presets
  emergency_text:
    default: 紧急信息测试
    text: {en: An emergency preset text of the ISCS, zh: ISCS 中的一条预置紧急信息}
    source: faoctl sample; set one of the site's presets
  typed_text:
    default: 联调测试 Test 123
    text: {en: A text to type in, zh: 手工录入的测试文字}
    source: faoctl sample
  second_stop_notice_earliest:
    default: 110 s
    text: {en: Earliest second temporary-stop announcement, zh: 第二次临时停车广播的最早时刻}
    source: DBJ33-FAO table B.30.1 (2 min), less a faoctl allowance of 10 s
  second_stop_notice_latest:
    default: 140 s
    text: {en: Latest second temporary-stop announcement, zh: 第二次临时停车广播的最晚时刻}
    source: DBJ33-FAO table B.30.1 (2 min), plus a faoctl allowance of 20 s
  third_stop_notice_earliest:
    default: 290 s
    text: {en: Earliest third temporary-stop announcement, zh: 第三次临时停车广播的最早时刻}
    source: DBJ33-FAO table B.30.1 (5 min), less a faoctl allowance of 10 s
  third_stop_notice_latest:
    default: 320 s
    text: {en: Latest third temporary-stop announcement, zh: 第三次临时停车广播的最晚时刻}
    source: DBJ33-FAO table B.30.1 (5 min), plus a faoctl allowance of 20 s
