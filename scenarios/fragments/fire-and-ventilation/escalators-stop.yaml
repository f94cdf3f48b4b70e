fragment: escalators-stop
args: [row]
steps:
  - action: {en: Station staff stop the escalators, zh: 站务紧停电扶梯}
    do: {command: iscs.stop_escalators}
    expect:
      - id: escalators
        row: $row
        text: {en: All of them stop, zh: 各梯均停}
        point: iscs.escalators_running
        becomes: false
        within: $plant_time
