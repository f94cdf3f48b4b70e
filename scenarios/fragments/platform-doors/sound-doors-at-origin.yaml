# Rows 1 to 7 of both tables on paired isolation: no door has a fault, and the stop at `origin` is an ordinary one.
fragment: sound-doors-at-origin
steps:
  - action: {en: See that no door has a fault, zh: 确认各门均无故障}
    expect:
      - id: train-sound
        row: 1
        text: {en: The vehicle's display shows every door normal, zh: 车辆屏上各车门均正常}
        point: vehicle.abnormal_doors
        is: 0
      - id: psd-sound
        row: 2
        text: {en: The doors of both platforms report no fault, zh: 两个站台的站台门均不报故障}
        all:
          - {point: psd.abnormal_doors, is: 0}
          - {point: psd.abnormal_doors, of: origin, is: 0}
          - {point: psd.alarm, args: {alarm: psd_fault}, is: false}
          - {point: psd.alarm, of: origin, args: {alarm: psd_fault}, is: false}
      - id: iscs-quiet
        row: 3
        text: {en: No ISCS desk has a platform door alarm, zh: 各级 ISCS 均无站台门报警}
        all:
          - {point: iscs.platform_alarm, args: {alarm: psd_fault}, is: false}
          - {point: iscs.local_platform_alarm, args: {alarm: psd_fault}, is: false}
          - {point: iscs.platform_alarm, of: origin, args: {alarm: psd_fault}, is: false}
          - {point: iscs.local_platform_alarm, of: origin, args: {alarm: psd_fault}, is: false}
  - action: {en: The train calls at $origin, zh: 列车在 $origin 停站后驶离}
    expect:
      - {use: whole-stop, prefix: origin, first_row: 4, with: {at: origin}}
      - id: origin-left
        text: {en: The whole train is out of $origin, zh: 全列驶出 $origin}
        point: signalling.past_platform
        of: origin
        at_least: $platform_cleared
        after: origin-leaves
        within: $departure_time
