# Rows 1 to 3.
fragment: rescue-ends
steps:
  - action: {en: Push $train to $ahead, zh: 将 $train 推进至 $ahead}
    do: {command: vehicle.push_to_platform, of: [rescuer, ahead]}
    expect:
      - id: delivered
        row: 1
        text: {en: It stops on the mark, zh: 故障车停准}
        all:
          - {point: signalling.stopped_at_platform, of: ahead, is: true}
          - {point: signalling.on_mark, is: true}
        within: $slow_run_time
  - action: {en: Restore its brakes, zh: 恢复其制动}
    do:
      - {command: vehicle.cut_in_brakes, args: {cars: near}}
      - {command: vehicle.cut_in_brakes, args: {cars: far}}
    expect:
      - id: cut-in
        text: {en: No B05 is cut out, zh: B05 均已恢复}
        all:
          - {point: vehicle.brakes_cut_out, args: {cars: far}, is: false}
          - {point: vehicle.brakes_cut_out, args: {cars: near}, is: false}
        within: $response_time
        critical: true
  - action: {en: Uncouple, zh: 解钩}
    do: {command: vehicle.uncouple, of: rescuer, args: {other: $train}}
    expect:
      - id: uncoupled
        row: 2
        text: {en: Neither train shows a coupling any more, zh: 两车均不再显示连挂}
        all:
          - {point: vehicle.coupled, becomes: false}
          - {point: vehicle.coupled, of: rescuer, becomes: false}
        within: $run_time
      - id: timetable
        row: 3
        discipline: operations
        text: {en: "The stations are told, $rescuer goes back into service and the timetable is resumed", zh: 各站接到通报，$rescuer 重新上线，行车回到运行图}
