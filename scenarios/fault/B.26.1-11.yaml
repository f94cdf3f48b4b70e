id: B.26.1-11
family: fault
title: {en: Remote door control, zh: 远程开关门}
source: {standard: DBJ33-FAO, table: B.26.1-11}
duration: 15 min
subjects: [train, platform]
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.doors_closed, is: true}
sections:
  - id: platform
    title: {en: At a platform, zh: 列车在站台}
    setup:
      - {command: signalling.place_at_platform}
    steps:
      - action: {en: Open the doors from the ATS, zh: 在 ATS 上远程开门}
        do: {command: signalling.open_doors}
        expect:
          - id: open
            row: 1
            discipline: psd
            text: {en: The platform doors open with the train's, zh: 站台门随车门打开}
            all:
              - {point: psd.doors_open, is: true}
              - {point: vehicle.doors_open, is: true}
            within: $door_time
          - id: train-open
            row: 2
            text: {en: The vehicle's display shows the doors open, zh: 车辆屏显示车门打开}
            point: vehicle.doors_open
            becomes: true
            within: $door_time
          - id: ats-open
            row: 3
            text: {en: The ATS shows both sets open, zh: ATS 显示车门、站台门打开}
            all:
              - {point: signalling.door_status, is: open}
              - {point: signalling.psd_status, is: open}
            within: $door_time
      - action: {en: Close the doors from the ATS, zh: 在 ATS 上远程关门}
        do: {command: signalling.close_doors}
        expect:
          - id: closed
            row: 4
            discipline: psd
            text: {en: The platform doors close with the train's, zh: 站台门随车门关好}
            all:
              - {point: psd.doors_closed, is: true}
              - {point: vehicle.doors_closed, is: true}
            within: $door_time
          - id: train-closed
            row: 5
            text: {en: The vehicle's display shows the doors closed, zh: 车辆屏显示车门关好}
            point: vehicle.doors_closed
            becomes: true
            within: $door_time
          - id: ats-closed
            row: 6
            text: {en: The ATS shows both sets closed, zh: ATS 显示车门、站台门关好}
            all:
              - {point: signalling.door_status, is: closed}
              - {point: signalling.psd_status, is: closed}
            within: $door_time
  - id: tunnel
    title: {en: Between stations, zh: 列车在区间}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: Stop the train between stations, zh: 使列车停在区间}
        do: {command: signalling.apply_remote_brake}
        expect:
          - id: stands
            text: {en: It stands short of the platform, zh: 列车停在站外}
            all:
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.in_platform, is: false}
            within: $stopping_time
            critical: true
      - action: {en: Try to open the doors from the ATS, zh: 在 ATS 上尝试远程开门}
        do: {command: signalling.open_doors}
        expect:
          - id: stay-shut
            row: 7
            text: {en: No door moves, zh: 车门不动作}
            point: vehicle.doors_closed
            is: true
            for: $watch_time
