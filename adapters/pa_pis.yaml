# Announcements (PA) and passenger displays (PIS), on trains and on platforms.
adapter: pa_pis
discipline: telecom

enums:
  message:
    train_held: {en: train held, zh: 扣车}
    stop_skipped: {en: not stopping here, zh: 跳停}

points:
  train_announcement:
    of: train
    type: bool
    args: {message: {type: enum, values: message}}
    text: {en: "The train plays the announcement: $message", zh: 车载广播播放：$message}
    text_false: {en: "The train does not play the announcement: $message", zh: 车载广播未播放：$message}
  train_display:
    of: train
    type: bool
    args: {message: {type: enum, values: message}}
    text: {en: "The train's displays show: $message", zh: 车载 PIS 显示：$message}
    text_false: {en: "The train's displays do not show: $message", zh: 车载 PIS 未显示：$message}
  platform_announcement:
    of: platform
    type: bool
    args: {message: {type: enum, values: message}}
    text: {en: "The platform plays the announcement: $message", zh: 站台广播播放：$message}
    text_false: {en: "The platform does not play the announcement: $message", zh: 站台广播未播放：$message}
  platform_display:
    of: platform
    type: bool
    args: {message: {type: enum, values: message}}
    text: {en: "The platform's displays show: $message", zh: 站台 PIS 显示：$message}
    text_false: {en: "The platform's displays do not show: $message", zh: 站台 PIS 未显示：$message}

params:
  announcement_time:
    default: 20 s
    text: {en: Time for an announcement or a display to start, zh: 广播、PIS 信息开始播放的时间}
    source: faoctl allowance; the standard sets none
