# Passenger calls at the centre's intercom desk (IPH).
adapter: pa_pis

enums:
  call_state:
    idle: {en: idle, zh: 空闲}
    calling: {en: calling, zh: 呼叫中}
    talking: {en: connected, zh: 通话中}

points:
  intercom_state:
    of: train
    type: enum
    values: call_state
    args: {intercom: {type: text}}
    text: {en: Intercom $intercom on the IPH desk, zh: IPH 工作站显示的 $intercom 号紧急对讲状态}
  intercom_calls: {of: train, type: integer, text: {en: The train's calls on the IPH desk, zh: IPH 工作站上该车的呼叫数量}}
  intercom_car:
    of: train
    type: text
    args: {intercom: {type: text}}
    text: {en: Car that the IPH desk lists for the call of intercom $intercom, zh: IPH 呼叫列表中 $intercom 号紧急对讲的车厢号}

commands:
  answer_intercom:
    of: train
    args: {intercom: {type: text}}
    text: {en: Answer intercom $intercom of train $train on the IPH desk, zh: 在 IPH 工作站上接听列车 $train 的 $intercom 号紧急对讲}
  hang_up_intercom:
    of: train
    args: {intercom: {type: text}}
    text:
      en: End the call of intercom $intercom of train $train on the IPH desk
      zh: 在 IPH 工作站上挂断列车 $train 的 $intercom 号紧急对讲
    readback: {point: intercom_state, is: idle}
