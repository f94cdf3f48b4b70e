fragment: stopped-from-ats
steps:
  - action: {en: Stop the train between stations from the ATS, zh: 在 ATS 上使列车停在区间}
    do: {command: signalling.apply_remote_brake}
    expect:
      - id: stands
        critical: true
        discipline: signalling
        text: {en: It stands short of $platform, zh: 列车停在 $platform 之外}
        all:
          - {point: vehicle.speed, at_most: 0 km/h}
          - {point: signalling.in_platform, is: false}
        within: $stopping_time
