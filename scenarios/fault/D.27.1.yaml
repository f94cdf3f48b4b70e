id: D.27.1
family: fault
title: {en: A faulty train door keeps its platform door shut, zh: 故障车门对应的站台门不开}
source: {standard: DBJ33-FAO, table: D.27.1}
duration: 20 min
subjects: [train, platform, door]
setup:
  - {command: signalling.place_before_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: paired
    title: {en: The platform door is paired, zh: 站台门对位隔离}
    steps:
      - action: {en: "On the way to $platform, isolate train door $door", zh: 驶向 $platform 途中隔离 $door 号车门}
        do: {command: vehicle.isolate_door, args: {door: $door}}
        expect:
          - {use: door-marked-out-of-service, with: {lamp_row: 1, display_row: 1}}
          - {use: door-pair-on-iscs, with: {row: 3, train_door: isolated, psd: paired}}
      - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
        expect:
          - {use: stops-at-platform, with: {row: 2}}
          - id: left-out
            row: 2
            text: {en: The other doors open; this pair stays shut, zh: 其余各门开启，这一对门不开}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
              - {point: vehicle.door_open, args: {door: $door}, is: false}
              - {point: psd.door_open, args: {door: $door}, is: false}
            after: stops
            within: $door_time
            for: 5 s
          - id: psd-lamp
            row: 2
            text: {en: The platform door's lamp flashes, zh: 站台门状态灯闪烁}
            point: psd.door_lamp
            args: {door: $door}
            is: flashing
            after: stops
            for: 5 s
      - action: {en: The train leaves, zh: 列车驶离}
        expect:
          - {use: goes-on-in-fam, with: {row: 6, within: $dwell_and_departure}}
          - id: unpaired
            row: 6
            text: {en: "Once the train is out, the platform door is normal again", zh: 列车出站后，该站台门恢复正常}
            point: psd.door_state
            args: {door: $door}
            becomes: normal
            after: goes-on
            within: $departure_time
      - {use: isolation-logged, with: {row: 5, state: paired, other: isolated}}
  - id: unanswered
    title: {en: No answer from the platform doors, zh: 站台门无回执}
    steps:
      - action: {en: "Suppress the platform's answer, then isolate train door $door", zh: 先屏蔽站台门对位隔离的回执，再隔离 $door 号车门}
        do:
          - {command: psd.inject_fault, args: {fault: isolation_ack_lost}}
          - {command: vehicle.isolate_door, args: {door: $door}}
        expect:
          - {use: platform-alarm-on-ats, with: {row: 4, alarm: isolation_failed, within: $run_time}}
          - {id: pop-up, row: 4, discipline: signalling, text: {en: At the station it pops up, zh: 车站的报警以弹窗出现}}
          - {use: whole-stop, prefix: unanswered, first_row: 4, with: {open_row: 1, close_row: 1, leave_row: 1}}
