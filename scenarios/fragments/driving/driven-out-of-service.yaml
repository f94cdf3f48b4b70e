# A driver has taken over at `platform`.
fragment: driven-out-of-service
args: [row]
steps:
  - action: {en: Drive the train away as the dispatcher orders, zh: 按行调命令将列车开走}
    do: {command: vehicle.drive_on}
    expect:
      - id: driven-away
        row: $row
        text: {en: It leaves $platform with the driver, zh: 列车由司机驾驶离开 $platform}
        point: signalling.in_platform
        becomes: false
        within: $run_time
      - {id: withdrawn, row: $row, discipline: operations, text: {en: It is taken out of service, zh: 该车下线}}
