id: CBTC-CI-F-90-001
family: cbtc
title: {en: Starting and stopping the gap detector, zh: 间隙检测的启停}
source: {standard: CAMET-CI, item: CBTC-CI-F-90, case: CBTC-CI-F-90-001, class: III}
note:
  en: Optional, and suppliers differ. The object and the bypass are added to prove both states of each report.
  zh: 选测项，各厂家方案不同。增加遮挡与旁路两步，以验证每种反馈的两个状态。
subjects: [platform]
duration: 8 min
setup:
  - {command: signalling.clear_platform}
requires:
  - {point: psd.gap_detector_started, is: false}
steps:
  - action: {en: Start the detection from the interlocking, zh: 由联锁启动探测}
    do: {command: signalling.start_gap_detection}
    expect:
      - id: starts
        text: {en: The detector starts, zh: 探测启动}
        point: psd.gap_detector_started
        becomes: true
        within: $response_time
      - id: clear
        text: {en: It reports a clear gap and no bypass, zh: 反馈无障碍物、未旁路}
        all:
          - {point: signalling.gap_report, is: clear}
          - {point: signalling.gap_bypassed, is: false}
        within: $response_time
  - action: {en: Put an object in the beam, zh: 遮挡探测光束}
    do: {command: psd.block_gap_detector}
    expect:
      - id: obstacle
        text: {en: The interlocking learns of the obstacle, zh: 联锁得知有障碍物}
        point: signalling.gap_report
        becomes: obstructed
        within: $response_time
  - action: {en: Bypass the detector, zh: 旁路探测器}
    do: {command: psd.bypass_gap_detector}
    expect:
      - id: bypass
        text: {en: The interlocking learns of the bypass, zh: 联锁得知已旁路}
        point: signalling.gap_bypassed
        becomes: true
        within: $response_time
  - action: {en: "Remove the object and the bypass, then stop the detection", zh: 撤除遮挡和旁路，再停止探测}
    do:
      - {command: psd.unblock_gap_detector}
      - {command: psd.restore_gap_detector}
      - {command: signalling.stop_gap_detection}
    expect:
      - id: stops
        text: {en: The detector stops, zh: 探测停止}
        point: psd.gap_detector_started
        becomes: false
        within: $response_time
