fragment: linkages-lost
args: [row]
steps:
  - action: {en: Press intercom $intercom and open a desk cover, zh: 按下 $intercom 号紧急对讲，并打开一端司机台盖板}
    do:
      - {command: vehicle.press_intercom, args: {intercom: $intercom}}
      - {command: vehicle.open_desk_cover, args: {cab: TC1}}
    expect:
      - id: no-linkage
        row: $row
        text: {en: The ISCS brings up video for neither, zh: ISCS 均不联动弹出视频}
        all:
          - {point: iscs.train_camera, args: {camera: intercom}, is: false}
          - {point: iscs.train_camera, args: {camera: driver_desk}, is: false}
        for: $video_time
  - action: {en: Go through the ISCS's other linkages from the ATS, zh: 逐项查看 ISCS 其余由 ATS 触发的联动}
    expect:
      - id: other-linkages
        row: $row
        discipline: iscs
        text:
          en: >-
            None runs for door release, wake-up, a blocked section, a platform stop button, train or tunnel fire, or a
            failed or obstructed door
          zh: 解锁车门、唤醒、阻塞、站台急停、车上或隧道火灾、车门故障或夹物，均无联动
