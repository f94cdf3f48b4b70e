fragment: automatic-stop
steps:
  - action: {en: Run into $platform in AM, zh: 以 AM 驶入 $platform}
    do: {command: vehicle.start_in, args: {mode: ATO}}
    expect:
      - {use: dmi-shows-berthed}
      - {use: both-sets-open-together, with: {within: $run_time}}
      - id: not-early
        text: {en: Until the stand all doors stay shut, zh: 停稳前各门保持关闭}
        all:
          - {point: vehicle.doors_closed, is: true}
          - {point: psd.doors_closed, is: true}
        until: berthed
  - {use: doors-close-after-dwell}
