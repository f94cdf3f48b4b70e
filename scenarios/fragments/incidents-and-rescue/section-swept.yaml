# The train stands at `platform`, before `section`.
fragment: section-swept
args: [row, desk, on]
steps:
  - {use: counter-disturbed, with: {kind: section, row: $row, desk: $desk}}
  - {use: counter-pre-reset, with: {kind: section, row: $row, desk: $desk, on: $on}}
  - action: {en: Send the train through the section, zh: 安排列车通过该区段}
    do: {command: signalling.schedule_departure}
    expect:
      - {id: passed, row: $row, text: {en: It reaches $ahead, zh: 列车到达 $ahead},
         point: signalling.stopped_at_platform, of: ahead, becomes: true, within: $run_time}
      - {id: clear, row: $row, text: {en: The section shows clear, zh: 区段显示空闲},
         point: signalling.section_indication, args: {desk: $desk}, is: clear, after: passed, within: $alarm_time}
