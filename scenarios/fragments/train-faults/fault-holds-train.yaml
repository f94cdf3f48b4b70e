# Rows 2 and 3 of each cause in B.18.1-1.
fragment: fault-holds-train
defaults: {mode: FAM}
expect:
  - {use: held-on-arrival, with: {row: 2, mode: $mode}}
  - id: no-request
    row: 3
    text: {en: The DMI shows no departure request, zh: DMI 不出现发车请求}
    point: signalling.departure_request
    is: false
    after: open
    for: $longest_dwell
