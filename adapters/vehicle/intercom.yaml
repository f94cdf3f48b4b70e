# The passenger intercoms of a train, by number.
adapter: vehicle

points:
  intercom_state:
    of: train
    type: enum
    values: call_state
    args: {intercom: {type: text}}
    text: {en: Intercom $intercom on the vehicle's display, zh: 车辆屏显示的 $intercom 号紧急对讲状态}
  intercom_calls: {of: train, type: integer, text: {en: The train's calls on the vehicle's display, zh: 车辆屏上该车的呼叫数量}}
  intercom_buzzer_on:
    of: train
    type: bool
    text: {en: The cab's PA control box sounds, zh: 司机室广播控制盒鸣响}
    text_false: {en: The cab's PA control box does not sound, zh: 司机室广播控制盒不鸣响}
  intercom_lamp_on:
    of: train
    type: bool
    text: {en: The call button on the PA control box is lit, zh: 广播控制盒的对讲按钮点亮}
    text_false: {en: The call button on the PA control box is not lit, zh: 广播控制盒的对讲按钮灯灭}
  cab_video_car: {of: train, type: text, text: {en: Car that the cab's monitor has switched to, zh: 司机室监视屏切到的车厢号}}

commands:
  answer_intercom: {of: train, text: {en: Take the waiting call in the cab, zh: 在司机室接听呼叫}}
  hang_up_intercom: {of: train, text: {en: End the call in the cab, zh: 在司机室挂断通话}}
  press_intercom:
    of: train
    args: {intercom: {type: text}}
    text: {en: Press the button of intercom $intercom, zh: 按下 $intercom 号乘客紧急对讲的呼叫按钮}
    undo: pa_pis.hang_up_intercom
