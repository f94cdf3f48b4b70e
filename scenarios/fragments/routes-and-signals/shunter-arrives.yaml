fragment: shunter-arrives
steps:
  - action: {en: Simulate a train at the place where the shunt starts, zh: 模拟列车到达调车起始位置}
    do: {command: signalling.occupy_shunting_track, args: {track: berth}}
    expect:
      - id: berth
        text: {en: Its track shows occupied, zh: 该区段显示占用}
        point: signalling.shunting_track_occupied
        args: {track: berth}
        becomes: true
        within: $response_time
