fragment: doors-close-after-dwell
steps:
  - action: {en: The dwell runs out, zh: 停站时间结束}
    expect:
      - id: dwell
        text: {en: The doors stay open for the dwell, zh: 停站期间车门保持打开}
        point: vehicle.doors_open
        is: true
        after: doors-open
        for: $shortest_dwell
      - {use: both-sets-shut-together, with: {within: $longest_dwell}}
