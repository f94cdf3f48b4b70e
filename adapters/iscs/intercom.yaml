# Passenger calls on the central ISCS.
adapter: iscs

enums:
  camera:
    intercom: {en: intercom, zh: 对讲区域}

points:
  intercom_state:
    of: train
    type: enum
    values: call_state
    args: {intercom: {type: text}}
    text: {en: Intercom $intercom on the central ISCS, zh: 中央 ISCS 显示的 $intercom 号紧急对讲状态}
  intercom_calls: {of: train, type: integer, text: {en: The train's calls on the central ISCS, zh: 中央 ISCS 上该车的呼叫数量}}
  intercom_car:
    of: train
    type: text
    args: {intercom: {type: text}}
    text: {en: Car that the ISCS lists for the call of intercom $intercom, zh: ISCS 请求列表中 $intercom 号紧急对讲的车厢号}

commands:
  answer_intercom:
    of: train
    args: {intercom: {type: text}}
    text: {en: Answer intercom $intercom of train $train on the ISCS, zh: 在 ISCS 上接听列车 $train 的 $intercom 号紧急对讲}
  hang_up_intercom:
    of: train
    args: {intercom: {type: text}}
    text:
      en: End the call of intercom $intercom of train $train on the ISCS
      zh: 在 ISCS 上挂断列车 $train 的 $intercom 号紧急对讲
    readback: {point: intercom_state, is: idle}
