id: walk
family: fault
title: Walk through the train
subjects: [train]
sections:
  - id: cab
    title: Cab
    steps:
      - {action: Look, expect: [{id: lamp, text: Lamp lit, discipline: vehicle}]}
      - {action: Listen, expect: [{id: buzzer, text: Buzzer heard, discipline: vehicle}]}
  - id: saloon
    title: Saloon
    requires: [{text: The saloon is empty}]
    steps:
      - {action: Read, expect: [{id: sign, text: Sign shown, discipline: telecom}]}
