# Rows 1 to 4 of a hold on a platform, from one workstation.
fragment: holds-platform
args: [hold, release]
steps:
  - action: {en: Hold $platform, zh: 对 $platform 扣车}
    do: {command: $hold}
    expect:
      - id: signal-closes
        row: 1
        text: {en: Its exit signal closes, zh: 出站信号关闭}
        point: signalling.exit_signal_clear
        becomes: false
        within: $response_time
  - action: {en: The train reaches $platform, zh: 列车到达 $platform}
    expect:
      - {use: held-and-told, first_row: 2}
  - action: {en: Cancel the hold, zh: 取消扣车}
    do: {command: $release}
    expect:
      - {use: hold-lifted, first_row: 4}
