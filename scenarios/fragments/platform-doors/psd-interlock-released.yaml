# `case` says how the train comes to be where it is (`reach`), is stopped (`reaction`) and goes on (`resume`).
fragment: psd-interlock-released
args: [case, lamp_row, train_row]
steps:
  - action: {en: Hold the interlock release on the PSL, zh: 在 PSL 上保持“互锁解除”}
    do: {command: psd.release_interlock}
    expect:
      - id: release-lamp
        row: $lamp_row
        text: {en: Its lamp comes on, zh: 互锁解除灯亮起}
        point: psd.interlock_released
        becomes: true
        within: $response_time
  - {use: $case.resume, with: {row: $train_row}}
  - action: {en: Keep holding it until the train has gone, zh: 保持到列车离开}
    expect:
      - id: gone
        row: $train_row
        text: {en: The whole train leaves $platform, zh: 全列驶出 $platform}
        point: signalling.past_platform
        at_least: $platform_cleared
        within: $run_time
