fragment: psd-repair-ordered
args: [row]
steps:
  - action: {en: Report the fault to the maintenance dispatcher, zh: 向维调报修}
    expect:
      - id: repair
        row: $row
        discipline: operations
        text: {en: A repair team is sent without delay, zh: 维调随即派人抢修}
