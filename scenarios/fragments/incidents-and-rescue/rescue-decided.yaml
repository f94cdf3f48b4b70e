# Rows 1 to 5: the failed train cannot be moved, and `rescuer` is emptied at `origin`.
fragment: rescue-decided
args: [first_try, second_try]
steps:
  - {use: cab-in-mode, with: {mode: CM}}
  - action: $first_try
    do:
      - {command: signalling.release_remote_brake}
      - {command: vehicle.drive_on}
    expect:
      - {use: failed-train-stays, with: {id: stuck, row: 1}}
      - id: three-way
        row: 2
        discipline: telecom
        text:
          en: Dispatcher, driver and support engineer hear one another on the emergency talk group
          zh: 行调、司机、运维支持员在应急组内互相听得到
  - action: {en: Close the doors of $rescuer if they are open, zh: 如 $rescuer 开着门，将其关闭}
    do: {command: signalling.close_doors, of: rescuer}
    expect:
      - {id: rescuer-shut, text: {en: They are closed, zh: 车门已关}, point: vehicle.doors_closed, of: rescuer, is: true, within: $door_time}
  - {use: driver-takes-over, with: {row: 3, mode: RM, by: rescuer}, prefix: rescuer}
  - action: $second_try
    do:
      - {command: vehicle.turn_on, args: {switch: emergency_traction}}
      - {command: vehicle.drive_on}
    expect:
      - id: emergency-traction
        row: 4
        text: {en: Emergency traction is selected, zh: 已置紧急牵引位}
        point: vehicle.switch_on
        args: {switch: emergency_traction}
        becomes: true
        within: $response_time
      - {use: failed-train-stays, with: {id: still-stuck, row: 4}}
  - action: {en: The dispatcher orders the rescue and has $rescuer cleared at $origin, zh: 行调下达救援令，令 $rescuer 在 $origin 清客}
    do: {command: signalling.order_clearing, of: origin}
    expect:
      - id: opens
        row: 5
        discipline: signalling
        text: {en: Both sets of doors open by themselves, zh: 车门、站台门自动开启}
        all:
          - {point: vehicle.doors_open, of: rescuer, becomes: true}
          - {point: psd.doors_open, of: origin, becomes: true}
        within: $door_time
      - id: clearing-told
        row: 5
        text: {en: "The train announces it, and the displays of train and platform show it", zh: 车内播放清客广播，车内和站台屏幕均有提示}
        all:
          - {point: pa_pis.train_announcement, of: rescuer, args: {message: clearing}, is: true}
          - {point: pa_pis.train_display, of: rescuer, args: {message: clearing}, is: true}
          - {point: pa_pis.platform_display, of: origin, args: {message: clearing}, is: true}
        within: $announcement_time
  - action: {en: "When it is empty, confirm the clearing and cancel the hold", zh: 清空后远程确认，并取消扣车}
    do:
      - {command: signalling.confirm_clearing, of: rescuer}
      - {command: signalling.release_platform, of: origin}
    expect:
      - id: closes
        row: 5
        discipline: signalling
        text: {en: Both sets of doors close, zh: 车门、站台门关好}
        all:
          - {point: vehicle.doors_closed, of: rescuer, becomes: true}
          - {point: psd.doors_closed, of: origin, becomes: true}
        within: $door_time
