id: B.26.1-15
family: fault
title: {en: Remote emergency brake and release, zh: 远程紧急制动及缓解}
source: {standard: DBJ33-FAO, table: B.26.1-15}
duration: 20 min
subjects: [train]
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
sections:
  - id: remote
    title: {en: A brake ordered from the ATS, zh: 由 ATS 施加的制动}
    steps:
      - use: remote-brake-applied
      - action: {en: Release it from the ATS, zh: 在 ATS 上缓解}
        do: {command: signalling.release_remote_brake}
        expect:
          - {use: brake-lifts, with: {row: 4}}
          - id: release-order
            row: 5
            text: {en: The DMI shows the order to release and no brake, zh: DMI 显示收到缓解指令，制动标志消失}
            all:
              - {point: signalling.remote_brake_order, is: release}
              - {point: signalling.emergency_brake, is: false}
            within: $response_time
          - use: ats-train-alarm
            with:
              {id: ats-released, row: 6, alarm: emergency_brake, shown: false,
               text: {en: The ATS shows the brake released, zh: ATS 显示制动已缓解}}
          - {use: moves-off, with: {id: runs-on, row: 7}}
      - {use: remote-brake-applied, prefix: again, first_row: 8}
      - action: {en: Try to release it in the cab, zh: 在司机室尝试缓解}
        do: {command: signalling.acknowledge_brake}
        expect:
          - id: cab-refused
            row: 11
            text: {en: The brake stays on, zh: 制动不缓解}
            point: vehicle.emergency_brake
            is: true
            for: $watch_time
  - id: local
    title: {en: A brake of the CC's own, zh: CC 自身施加的制动}
    steps:
      - action: {en: "On the train, make the CC apply the emergency brake", zh: 在车上使 CC 施加紧急制动}
        do: {command: signalling.inject_train_fault, args: {fault: cc_brake_demand}}
        expect:
          - {use: emergency-stop, prefix: cc, with: {row: 12}}
      - action: {en: Remove the cause and try to release it from the ATS, zh: 消除原因后在 ATS 上尝试缓解}
        do:
          - {command: signalling.clear_train_fault, args: {fault: cc_brake_demand}}
          - {command: signalling.release_remote_brake}
        expect:
          - id: ats-refused
            row: 13
            text: {en: The brake stays on, zh: 制动不缓解}
            point: vehicle.emergency_brake
            is: true
            for: $watch_time
          - id: invalid-order
            row: 14
            text: {en: The DMI shows an invalid release and the brake still on, zh: DMI 显示缓解指令无效，制动标志仍在}
            all:
              - {point: signalling.remote_brake_order, is: invalid_release}
              - {point: signalling.emergency_brake, is: true}
            within: $response_time
            for: $response_time
      - action: {en: Release it in the cab, zh: 在司机室缓解}
        do: {command: signalling.acknowledge_brake}
        expect:
          - {use: brake-lifts, prefix: cc, with: {row: 15}}
          - {use: moves-off, with: {id: cc-runs-on, row: 15}}
