fragment: far-cab-taken
args: [level]
defaults: {modes: [CM, ATO]}
steps:
  - action: {en: Turn the key in the other cab, zh: 打开另一端的钥匙}
    do: {command: vehicle.turn_on, args: {switch: far_driver_key}}
    expect:
      - id: leads
        text: {en: That cab takes the lead, zh: 该端成为激活端}
        point: signalling.leading_cab
        becomes: TC2
        within: $change_ends_time
      - id: keeps-level
        text: {en: Its DMI shows level $level and a supervised mode, zh: 该端 DMI 显示 $level 级别及受监督的模式}
        all:
          - {point: signalling.control_level, is: $level}
          - {point: signalling.cab_mode, args: {cab: TC2}, one_of: $modes}
        after: leads
        within: $response_time
        for: $response_time
