# The passenger intercoms of a train, by number.
adapter: vehicle

points:
  intercom_state:
    of: train
    type: enum
    values: call_state
    args: {intercom: {type: text}}
    text: {en: Intercom $intercom on the vehicle's display, zh: 车辆屏显示的 $intercom 号对讲状态}
  intercom_calls: {of: train, type: integer, text: {en: The train's calls on the vehicle's display, zh: 车辆屏上该车的呼叫数量}}

commands:
  press_intercom:
    of: train
    args: {intercom: {type: text}}
    text: {en: Press the button of intercom $intercom, zh: 按下 $intercom 号对讲的按钮}
    undo: pa_pis.hang_up_intercom
