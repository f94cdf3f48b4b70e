# One short slide of the train `by`.
fragment: slides-briefly
args: [id, by]
steps:
  - action: {en: Make the train slide, zh: 使列车打滑}
    do: {command: vehicle.inject_fault, of: $by, args: {fault: wheel_slide}}
    expect:
      - id: $id
        row: 5
        text: {en: The ATS registers the slide, zh: ATS 记下此次打滑}
        point: signalling.train_alarm
        of: $by
        args: {alarm: wheel_slide}
        becomes: true
        within: $alarm_time
  - action: {en: End the slide, zh: 结束打滑}
    do: {command: vehicle.clear_fault, of: $by, args: {fault: wheel_slide}}
    expect:
      - id: $id-over
        row: 5
        text: {en: The alarm clears, zh: 报警消失}
        point: signalling.train_alarm
        of: $by
        args: {alarm: wheel_slide}
        becomes: false
        within: $alarm_time
