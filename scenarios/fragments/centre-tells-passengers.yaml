fragment: centre-tells-passengers
args: [row]
steps:
  - action: {en: The dispatcher speaks to the train, zh: 调度对该车人工广播}
    expect:
      - {id: told, row: $row, discipline: telecom, text: {en: It is heard, zh: 车内可听到}}
