fragment: card-refused
args: [id, row]
steps:
  - action: {en: Present a valid card at the access door, zh: 在通道门刷有效卡}
    do: {command: iscs.swipe_card}
    expect:
      - id: $id
        row: $row
        text: {en: The door stays locked, zh: 门不解锁}
        point: iscs.access_door_unlocked
        is: false
        for: $response_time
