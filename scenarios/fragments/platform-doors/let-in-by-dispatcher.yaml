fragment: let-in-by-dispatcher
args: [row]
steps:
  - action: {en: The dispatcher clears the alarm on the ATS, zh: 行调在 ATS 上解除报警}
    do: {command: signalling.clear_psd_alarm}
    expect:
      - {use: stops-at-platform, with: {row: $row}}
