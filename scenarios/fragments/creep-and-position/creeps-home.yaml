# Row 7, after rows 1 to 3 once more.
fragment: creeps-home
args: [fault, network]
steps:
  - {use: depot-creep-granted, with: {fault: $fault, network: $network}}
  - action: {en: The train creeps on, zh: 列车蠕动运行}
    expect:
      - {use: creeps-onto-track, with: {row: 7}}
