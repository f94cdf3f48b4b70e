fragment: braked-in-work-zone
steps:
  - action: {en: Make $section a work zone while the train runs in it, zh: 列车在 $section 运行时将其设为施工区域}
    do: {command: signalling.set_work_zone}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - {use: brake-explained, with: {row: 2, reason: work_zone}}
      - {use: brake-keeps-both, first_row: 3}
  - action: {en: Cancel the work zone, zh: 取消施工区域}
    do: {command: signalling.cancel_work_zone}
    expect:
      - {use: brake-lifts-and-runs, first_row: 5}
