fragment: departure-needs-doors
args: [mode]
steps:
  - {use: open-doors-keep-the-train, prefix: first, with: {at: platform}}
  - action: {en: Close the doors, zh: 关闭车门}
    do: {command: vehicle.press_close_doors, args: {side: $platform_side}}
    expect:
      - id: closed
        text: {en: They close and lock, zh: 车门关闭并锁好}
        point: vehicle.doors_closed
        becomes: true
        within: $door_time
  - action: {en: Start in $mode and run to $ahead, zh: 以 $mode 发车，运行至 $ahead}
    do: {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: leaves-the-platform, with: {mode: $mode}}
      - id: arrives
        text: {en: It stops on the mark there, zh: 列车在该站停准}
        all:
          - {point: signalling.stopped_at_platform, of: ahead, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
  - {use: open-doors-keep-the-train, prefix: second, with: {at: ahead}}
  - action: {en: Bypass the door loop and start again, zh: 旁路车门回路后再次发车}
    do:
      - {command: vehicle.turn_on, args: {switch: door_bypass}}
      - {command: vehicle.start_in, args: {mode: $mode}}
    expect:
      - {use: leaves-the-platform, prefix: bypassed, with: {mode: $mode, at: ahead}}
  - action: {en: The train runs to the next stop, zh: 列车运行至下一站}
    expect:
      - {id: ends, text: {en: It stops there, zh: 列车在该站停车}, point: signalling.on_mark, is: true, within: $run_time}
