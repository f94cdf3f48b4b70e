# A train stuck between stations.
adapter: signalling

enums:
  alarm:
    blockage: {en: train stuck in a section, zh: 列车阻塞}

params:
  blockage_earliest:
    default: 205 s
    text: {en: Earliest blockage alarm after a stop in a section, zh: 区间停车后最早报阻塞的时间}
    source: DBJ33-FAO D.52.1 (210 s), less a faoctl allowance of 5 s
  blockage_latest:
    default: 230 s
    text: {en: Latest blockage alarm after a stop in a section, zh: 区间停车后最迟报阻塞的时间}
    source: DBJ33-FAO D.52.1 (210 s), plus a faoctl allowance of 20 s
