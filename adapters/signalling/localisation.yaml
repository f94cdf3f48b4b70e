# A train's position, and the remote restricted mode (RRM) in which it finds it again.
adapter: signalling

enums:
  onboard_fault:
    balise_antennas_off: {en: balise antennas of both ends disconnected, zh: 两端应答器天线断开}
    rrm_unavailable: {en: RRM not available, zh: RRM 不可用}
  alarm:
    position_lost: {en: position lost, zh: 定位丢失}
  brake_reason:
    position_lost: {en: position lost, zh: 定位丢失}
  prompt:
    rrm: {en: "enter RRM?", zh: 是否进入 RRM}

points:
  localised:
    of: train
    type: bool
    text: {en: The CC knows the train's position, zh: 列车有定位}
    text_false: {en: The CC does not know the train's position, zh: 列车无定位}

params:
  rrm_speed:
    default: 25 km/h
    text: {en: Top speed in RRM, zh: RRM 限速}
    source: DBJ33-FAO 5.3.6, B.33.1-1
  localising_time:
    default: 180 s
    text: {en: Longest slow run before the position is found again, zh: 低速运行至重获定位的最长时间}
    source: faoctl allowance; the standard sets none
