id: D.58.1
family: fault
title: {en: Faults during a wash, zh: 洗车异常}
source: {standard: DBJ33-FAO, table: D.58.1}
duration: 90 min
subjects:
  - train
  - {kind: wash, same: depot}
  - {kind: zone, where: {area: depot}, same: depot}
setup:
  - {command: signalling.stable_awake}
  - {command: signalling.reserve_wash}
requires:
  - {point: signalling.wash_ready, is: true}
sections:
  - id: route
    title: {en: No route into a faulty plant, zh: 洗车机故障时不能排路}
    steps:
      - action: {en: Simulate a plant fault, zh: 模拟洗车机故障}
        do: {command: wash.inject_fault, args: {fault: plant_fault}}
        expect:
          - {use: wash-alarm, with: {id: route-alarm, row: 2}}
      - action: {en: Try to send the train to the plant, zh: 尝试将列车发往洗车机}
        do: {command: signalling.send_to_wash}
        expect:
          - id: no-route
            row: 1
            text: {en: The route is not set, zh: 进路排不出}
            point: signalling.wash_route_set
            is: false
            for: $route_time
  - id: plant-fault
    title: {en: The plant fails, zh: 洗车中洗车机故障}
    steps:
      - {use: wash-under-way, prefix: fault}
      - action: {en: Simulate a plant fault, zh: 模拟洗车机故障}
        do: {command: wash.inject_fault, args: {fault: plant_fault}}
        expect:
          - {use: wash-alarm, with: {id: fault-alarm, row: 3}}
          - id: fault-brakes
            row: 4
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: vehicle.emergency_brake
            becomes: true
            within: $response_time
  - id: emergency-stop
    title: {en: Emergency stop, zh: 急停}
    steps:
      - {use: wash-under-way, prefix: stop}
      - action: {en: Press the plant's emergency stop, zh: 按下洗车机急停}
        do: {command: wash.press_emergency_stop}
        expect:
          - id: stop-plant
            row: 5
            text: {en: The plant stops at once, zh: 洗车机随即停机}
            point: wash.washing
            becomes: false
            within: $response_time
          - id: stop-brakes
            row: 6
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: vehicle.emergency_brake
            becomes: true
            within: $response_time
          - {use: wash-alarm, with: {id: stop-alarm, row: 7}}
  - id: train-fault
    title: {en: The train fails, zh: 洗车中列车故障}
    steps:
      - {use: wash-under-way, prefix: train}
      - action: {en: Simulate a train that cannot move, zh: 模拟列车无法动车}
        do: {command: vehicle.inject_fault, args: {fault: traction_fault}}
        expect:
          - id: train-green
            row: 8
            text: {en: The plant's signal stays green, zh: 洗车机信号灯保持绿色}
            point: wash.signal
            is: green
            for: $watch_time
          - id: train-alarm
            row: 9
            text: {en: The depot ATS reports the train's fault, zh: 车场 ATS 报列车故障}
            point: signalling.local_train_alarm
            args: {alarm: traction_fault}
            becomes: true
            within: $alarm_time
          - id: train-wash-stops
            row: 10
            text: {en: The wash stops, zh: 洗车中止}
            point: wash.washing
            becomes: false
            within: $response_time
  - id: interface
    title: {en: The link fails during the wash, zh: 洗车中接口故障}
    steps:
      - {use: wash-under-way, prefix: link}
      - action: {en: Cut the link between signalling and plant, zh: 断开信号与洗车机的接口}
        do: {command: wash.inject_fault, args: {fault: interface_down}}
        expect:
          - {use: wash-alarm, with: {id: link-alarm, row: 11, alarm: wash_link_lost}}
          - id: link-train-stops
            row: 12
            text: {en: "Without the plant's ready signal, the train stops", zh: 信号收不到就绪，列车停车}
            all:
              - {point: signalling.wash_ready, is: false}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $response_time
            for: $watch_time
          - id: link-plant-stops
            row: 13
            text: {en: "Without the wash request, the plant stops", zh: 洗车机收不到请求，停止洗车}
            all:
              - {point: wash.request_received, is: false}
              - {point: wash.washing, is: false}
            within: $response_time
            for: $watch_time
  - id: consent
    title: {en: The link fails before the wash, zh: 洗车前接口故障}
    steps:
      - action: {en: Send the train to the plant, zh: 将列车发往洗车机}
        do: {command: signalling.send_to_wash}
        expect:
          - {use: heads-for, with: {id: sets-off, row: 14, bound: signalling.bound_for_wash, place: $wash}}
      - action: {en: Cut the link while it is on its way, zh: 途中断开接口}
        do: {command: wash.inject_fault, args: {fault: interface_down}}
        expect:
          - id: no-duty
            row: 14
            text:
              en: Without consent the train waits at the signal, not on washing duty
              zh: 无同意洗车，列车停在信号机前，不转洗车工况
            all:
              - {point: signalling.at_wash_signal, is: true}
              - {point: signalling.wash_consent, is: false}
              - {point: signalling.duty, is_not: washing}
            within: $depot_run_time
            for: $watch_time
  - id: end-brushes
    title: {en: The end brushes fail, zh: 端洗设备故障}
    steps:
      - action: {en: Send the train for a wash with its ends, zh: 使列车进行端洗洗车}
        do:
          - {command: signalling.set_wash_mode, args: {mode: ends}}
          - {command: signalling.send_to_wash}
        expect:
          - id: front
            text: {en: The front is being washed, zh: 正在清洗前端}
            point: wash.end_brushes
            becomes: front
            within: $depot_run_time
      - action: {en: Simulate an end brush fault, zh: 模拟端洗设备故障}
        do: {command: wash.inject_fault, args: {fault: end_brush_fault}}
        expect:
          - id: ends-cancelled
            row: 15
            text: {en: The plant cancels the end wash by itself, zh: 洗车机自行放弃端洗}
            all:
              - {point: wash.end_wash_cancelled, is: true}
              - {point: wash.end_brushes, is: home}
            within: $response_time
      - action: {en: Restart the wash, zh: 重新启动洗车}
        do: {command: wash.restart}
        expect:
          - id: sides-resume
            row: 15
            text: {en: The sides are washed, zh: 侧洗进行}
            point: wash.side_brushes_on
            becomes: true
            within: $wash_stage_time
  - id: remote
    title: {en: Remote control of the plant, zh: 远程开关洗车机}
    steps:
      - action: {en: Switch the plant off from the control desk, zh: 在控制台关闭洗车机}
        do: {command: wash.switch_off}
        expect:
          - id: switches-off
            row: 17
            text: {en: It switches off, zh: 洗车机关机}
            point: wash.powered
            becomes: false
            within: $response_time
      - action: {en: Switch it on again, zh: 再开启洗车机}
        do: {command: wash.switch_on}
        expect:
          - id: switches-on
            row: 16
            text: {en: It switches on, zh: 洗车机开机}
            point: wash.powered
            becomes: true
            within: $response_time
