# Rows 7, 8 and 11 of one way of waking, in the depot. `wake` is the command that starts it.
fragment: static-test-fails
args: [wake]
steps:
  - action: {en: Start the wake-up with the traction failed, zh: 在牵引故障时发起唤醒}
    do:
      - {command: vehicle.inject_fault, args: {fault: traction_fault}}
      - {command: $wake}
    expect:
      - id: test-fails
        row: 7
        text: {en: The traction test fails, zh: 牵引测试不通过}
        point: signalling.static_test
        args: {test: traction, end: leading}
        becomes: failed
        within: $wake_up_time
      - id: carries-on
        row: 7
        text: {en: "The tests after it still run, up to the last", zh: 其后各项仍进行，直至最后一项}
        all:
          - {point: signalling.static_test, args: {test: lighting, end: leading}, is: passed}
          - {point: signalling.static_test, args: {test: jog_backward, end: leading}, one_of: [passed, failed]}
        after: test-fails
        within: $wake_up_time
      - id: depot-alarm
        row: 8
        text: {en: The depot ATS reports the failed wake-up, zh: 车场 ATS 报唤醒失败}
        point: signalling.local_train_alarm
        args: {alarm: wake_failed}
        becomes: true
        within: $wake_up_time
      - id: offered
        row: 11
        text: {en: The ATS offers the spare, zh: ATS 提示启用备用车}
        point: signalling.prompt
        args: {prompt: use_spare}
        becomes: true
        within: $wake_up_time
  - action: {en: Accept the spare, zh: 确认启用备用车}
    do: {command: signalling.answer, args: {prompt: use_spare, answer: confirm}}
    expect:
      - id: replaced
        row: 11
        text: {en: $spare gets the departure of $train, zh: $spare 接替 $train 的出库计划}
        all:
          - {point: signalling.trip, of: spare, is: 1}
          - {point: signalling.trip, is: 0}
        within: $response_time
