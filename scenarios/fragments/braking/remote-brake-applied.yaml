# Rows 1 to 3.
fragment: remote-brake-applied
steps:
  - action: {en: Apply the emergency brake from the ATS, zh: 在 ATS 上施加紧急制动}
    do: {command: signalling.apply_remote_brake}
    expect:
      - {use: emergency-stop, with: {row: 1}}
      - id: order
        row: 2
        text: {en: The DMI shows the order to brake, zh: DMI 显示收到制动指令}
        point: signalling.remote_brake_order
        becomes: apply
        within: $response_time
      - {use: brake-explained, with: {row: 3, reason: remote}}
