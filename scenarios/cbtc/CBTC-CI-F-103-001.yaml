id: CBTC-CI-F-103-001
family: cbtc
title: {en: The platform's buttons reach the ATP, zh: 站台按钮状态送达 ATP}
source: {standard: CAMET-CI, item: CBTC-CI-F-103, case: CBTC-CI-F-103-001, class: III}
note:
  en: The card only asks that the telegram has these fields; each button is pressed to show that they are live.
  zh: 用例只要求报文含有这些字段；此处逐个按压按钮，以验证字段随实际状态变化。
subjects: [platform]
duration: 8 min
setup:
  - {command: signalling.clear_platform}
requires:
  - {point: signalling.platform_telegram, args: {field: open_button}, is: false}
  - {point: signalling.platform_telegram, args: {field: close_button}, is: false}
  - {point: signalling.platform_telegram, args: {field: departure_button}, is: false}
steps:
  - for_each:
      - {id: open, name: {en: open, zh: 开门}}
      - {id: close, name: {en: close, zh: 关门}}
      - {id: departure, name: {en: departure, zh: 发车}}
    as: button
    steps:
      - action:
          en: Press the ${button.name} button, capturing the telegrams to the ATP
          zh: 按${button.name}按钮，同时抓取发往 ATP 的报文
        do: {command: "signalling.press_${button.id}_button"}
        expect:
          - id: ${button.id}-pressed
            text: {en: They give it as pressed, zh: 报文中该按钮为按下}
            point: signalling.platform_telegram
            args: {field: "${button.id}_button"}
            becomes: true
            within: $response_time
          - id: ${button.id}-released
            text: {en: Then they give it as released, zh: 随后报文中该按钮为松开}
            point: signalling.platform_telegram
            args: {field: "${button.id}_button"}
            is: false
            after: ${button.id}-pressed
            within: $watch_time
