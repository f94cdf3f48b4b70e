fragment: psd-side-stands-open
args: [case, row]
steps:
  - use: $case.reach
  - action: {en: Make the whole side stand open, zh: 使整侧站台门关不上}
    do: {command: psd.inject_fault, args: {fault: side_stays_open}}
    expect:
      - {use: psd-loop-lost, with: {row: $row}}
      - {use: $case.reaction, with: {row: $row}}
