# Rows 1 to 4 of a hold on single trains, from one workstation.
fragment: holds-trains
args: [hold, release, shown]
steps:
  - action: {en: Hold $train at $platform, zh: 将 $train 扣在 $platform}
    do: {command: $hold}
    expect:
      - id: one
        row: 1
        text: {en: The hold applies to that train alone, zh: 扣车仅对该车生效}
        all:
          - {point: $shown, is: true}
          - {point: $shown, of: second, is: false}
        within: $response_time
  - action: {en: Hold $second there too, zh: 再将 $second 扣在该站台}
    do: {command: $hold, of: second}
    expect:
      - id: several
        row: 1
        text: {en: Both trains are held, zh: 两列车均被扣}
        all:
          - {point: $shown, is: true}
          - {point: $shown, of: second, is: true}
        within: $response_time
  - action: {en: $train reaches $platform, zh: $train 到达 $platform}
    expect:
      - {use: held-and-told, first_row: 2}
  - action: {en: Cancel its hold, zh: 取消其扣车}
    do: {command: $release}
    expect:
      - {use: hold-lifted, first_row: 4}
