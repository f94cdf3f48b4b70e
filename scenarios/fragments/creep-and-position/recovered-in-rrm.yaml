fragment: recovered-in-rrm
steps:
  - use: position-lost-on-the-move
  - action: {en: Grant RRM on the ATS, zh: 在 ATS 上同意 RRM}
    do: {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
    expect:
      - {id: entered, row: 5, text: {en: The train enters RRM, zh: 列车进入 RRM}, point: signalling.driving_mode,
         becomes: RRM, within: $response_time}
      - {id: lamp-off, row: 6, text: {en: The boarding lamps go out, zh: 登乘灯熄灭}, point: vehicle.boarding_lamps_on,
         becomes: false, within: $response_time}
      - {use: rrm-finds-position, with: {row: 7}}
