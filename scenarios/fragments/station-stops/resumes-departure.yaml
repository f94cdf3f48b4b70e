fragment: resumes-departure
args: [row]
steps:
  - action: {en: The train is free to leave, zh: 列车具备发车条件}
    expect:
      - {use: goes-on-in-fam, with: {row: $row}}
