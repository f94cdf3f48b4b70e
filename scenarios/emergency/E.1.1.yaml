id: E.1.1
family: emergency
title: {en: Passengers call for help, zh: 乘客按对讲求助}
source: {standard: DBJ33-FAO, table: E.1.1}
duration: 30 min
note:
  en: The driverless part is run in FAM; the table allows CAM as well.
  zh: 无人驾驶部分在 FAM 下进行；原表也允许 CAM。
subjects:
  - train
  - platform
  - intercom
  - {role: second, kind: intercom}
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.intercom_calls, is: 0}
sections:
  - id: driverless
    title: {en: No driver on board, zh: 无人驾驶}
    steps:
      - action: {en: Press intercom $intercom, zh: 按下 $intercom 号对讲}
        do: {command: vehicle.press_intercom, args: {intercom: $intercom}}
        expect:
          - id: reported
            row: 1
            text: {en: The central ATS and ISCS show the call, zh: 中央 ATS、ISCS 均显示该呼叫}
            all:
              - {point: signalling.intercom_alarm, args: {intercom: $intercom}, is: true}
              - {point: iscs.intercom_state, args: {intercom: $intercom}, is: calling}
            within: $alarm_time
          - id: video
            row: 2
            text: {en: The central ISCS calls up the camera there, zh: 中央 ISCS 弹出该处视频}
            point: iscs.train_part_camera
            args: {camera: intercom, part: $intercom}
            becomes: true
            within: $video_time
          - id: waiting
            row: 3
            text: {en: The IPH desk shows it waiting, zh: IPH 工作站显示待接}
            point: pa_pis.intercom_state
            args: {intercom: $intercom}
            becomes: calling
            within: $alarm_time
      - action: {en: Answer on the IPH desk and talk, zh: 在 IPH 工作站接听并通话}
        do: {command: pa_pis.answer_intercom, args: {intercom: $intercom}}
        expect:
          - id: active
            row: 3
            text: {en: The desk shows it active, zh: 工作站显示已激活}
            point: pa_pis.intercom_state
            args: {intercom: $intercom}
            becomes: talking
            within: $response_time
          - {use: call-connected, with: {row: 4}}
      - action: {en: "Hang up, then press intercoms $intercom and $second in turn", zh: 挂断后依次按下 $intercom、$second 号对讲}
        do:
          - {command: pa_pis.hang_up_intercom, args: {intercom: $intercom}}
          - {command: vehicle.press_intercom, args: {intercom: $intercom}}
          - {command: vehicle.press_intercom, args: {intercom: $second}}
        expect:
          - id: both-waiting
            row: 5
            text: {en: The desk lists both, zh: 工作站列出两路呼叫}
            all:
              - {point: pa_pis.intercom_state, args: {intercom: $intercom}, is: calling}
              - {point: pa_pis.intercom_state, args: {intercom: $second}, is: calling}
            within: $alarm_time
      - action: {en: Answer the later call first, zh: 先接听后到的一路}
        do: {command: pa_pis.answer_intercom, args: {intercom: $second}}
        expect:
          - id: any-call
            row: 5
            text: {en: It is connected while the other waits, zh: 该路接通，另一路继续等待}
            all:
              - {point: pa_pis.intercom_state, args: {intercom: $second}, is: talking}
              - {point: pa_pis.intercom_state, args: {intercom: $intercom}, is: calling}
            within: $response_time
          - id: staff-sent
            row: 6
            discipline: operations
            text: {en: The centre finds out what is wrong and sends staff if they are needed, zh: 中心问明情况，必要时派人到场}
  - id: manned
    title: {en: A driver in the cab, zh: 司机室有人}
    steps:
      - {use: cab-in-mode, with: {mode: CM}}
      - action: {en: Press intercom $second, zh: 按下 $second 号对讲}
        do: {command: vehicle.press_intercom, args: {intercom: $second}}
        expect:
          - id: cab-call
            row: 7
            text: {en: The vehicle's display shows the call, zh: 车辆屏出现该呼叫}
            point: vehicle.intercom_state
            args: {intercom: $second}
            becomes: calling
            within: $alarm_time
          - id: control-box
            row: 8
            text: {en: The PA control box sounds and its button lights, zh: 广播控制盒鸣响，按钮灯亮}
            all:
              - {point: vehicle.intercom_buzzer_on, is: true}
              - {point: vehicle.intercom_lamp_on, is: true}
            within: $alarm_time
          - id: cab-video
            row: 9
            text: {en: The cab's monitor switches to car $second.car, zh: 司机室监视屏切到 $second.car 号车厢}
            point: vehicle.cab_video_car
            becomes: $second.car
            within: $video_time
      - action: {en: Press intercom $intercom too, zh: 再按下 $intercom 号对讲}
        do:
          - {command: vehicle.press_intercom, args: {intercom: $intercom}}
        expect:
          - id: two-calls
            text: {en: The display shows two calls, zh: 车辆屏显示两路呼叫}
            point: vehicle.intercom_calls
            becomes: 2
            within: $alarm_time
      - action: {en: The driver answers, zh: 司机接听}
        do: {command: vehicle.answer_intercom}
        expect:
          - id: cab-connected
            row: 10
            text: {en: The display shows the call connected, zh: 车辆屏显示已接通}
            point: vehicle.intercom_state
            args: {intercom: $second}
            becomes: talking
            within: $response_time
          - id: earlier-first
            row: 11
            text: {en: The later call waits its turn, zh: 后到的一路排队等待}
            point: vehicle.intercom_state
            args: {intercom: $intercom}
            is: calling
            for: $try_time
          - id: cab-speech
            row: 10
            discipline: operations
            text: {en: "The driver hears the passenger out, reassures them and tells the dispatcher", zh: 司机问明情况、安抚乘客并报告行调}
      - action: {en: The driver hangs up and answers again, zh: 司机挂断后再次接听}
        do:
          - {command: vehicle.hang_up_intercom}
          - {command: vehicle.answer_intercom}
        expect:
          - id: later-next
            row: 11
            text: {en: Now the later call is connected, zh: 此时接入后到的一路}
            point: vehicle.intercom_state
            args: {intercom: $intercom}
            becomes: talking
            within: $response_time
