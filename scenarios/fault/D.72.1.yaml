id: D.72.1
family: fault
title: {en: Access control fails in the depot, zh: 场段门禁失效}
source: {standard: DBJ33-FAO, table: D.72.1}
duration: 30 min
note:
  en: Rows 4 and 5 are printed alike. They are read as the repair of the locks and of the reader.
  zh: 第 4、5 行内容相同，这里分别理解为门锁和读卡器的修复。
subjects:
  - {kind: spks, where: {area: depot}}
  - {kind: zone, from: spks.zone}
setup:
  - {command: signalling.activate_spks}
requires:
  - {point: signalling.spks_lamp, is: true, within: $response_time}
  - {point: iscs.access_door_unlocked, is: false, within: $relock_time}
sections:
  - id: locks
    title: {en: The locks lose power, zh: 门锁失电}
    steps:
      - action: {en: Cut the power to the area's locks, zh: 切断该区域门锁的电源}
        do: {command: iscs.inject_access_fault, args: {fault: lock_power_off}}
        expect:
          - id: released
            row: 1
            text: {en: The access door unlocks and stays so, zh: 通道门释放并保持}
            point: iscs.access_door_unlocked
            becomes: true
            within: $response_time
            for: $watch_time
          - id: others-released
            row: 1
            discipline: iscs
            text: {en: So does every other door on that supply, zh: 同一电源下的其他门也都释放}
      - action: {en: Look at the area on the CCTV and call maintenance, zh: 用 CCTV 查看现场，通知维调}
        do: {command: iscs.view_spks_area}
        expect:
          - id: video
            row: 3
            discipline: telecom
            text: {en: The monitor shows the area, zh: 监视器显示该区域}
            point: iscs.spks_area_camera
            is: true
            within: $video_time
      - action: {en: Restore the power, zh: 恢复供电}
        do: {command: iscs.clear_access_fault, args: {fault: lock_power_off}}
        expect:
          - id: locks-again
            row: 4
            text: {en: The door locks again, zh: 门重新上锁}
            point: iscs.access_door_unlocked
            becomes: false
            within: $response_time
      - {use: card-accepted, with: {id: locks-work, row: 4}}
  - id: reader
    title: {en: The card reader fails, zh: 读卡器故障}
    steps:
      - action: {en: Put the reader out of order, zh: 使读卡器失效}
        do: {command: iscs.inject_access_fault, args: {fault: reader_fault}}
      - {use: card-refused, with: {id: reader-dead, row: 2}}
      - action: {en: Repair the reader, zh: 修复读卡器}
        do: {command: iscs.clear_access_fault, args: {fault: reader_fault}}
      - {use: card-accepted, with: {id: reader-works, row: 5}}
