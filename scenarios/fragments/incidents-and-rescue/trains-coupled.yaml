# `rescuer` couples to the failed train, whose brakes are then all cut out. `rows` gives the row of each stage.
fragment: trains-coupled
args: [rows]
steps:
  - action:
      en: "On $train: parking brake on, key out, B05 cut out on the three far cars, key in at the coupling end"
      zh: $train：停放制动，拔钥匙，切除远端三节车的 B05，再激活连挂端
    do:
      - {command: vehicle.turn_off, args: {switch: emergency_traction}}
      - {command: vehicle.turn_on, args: {switch: parking_brake}}
      - {command: vehicle.turn_off, args: {switch: driver_key}}
      - {command: vehicle.cut_out_brakes, args: {cars: far}}
      - {command: vehicle.turn_on, args: {switch: far_driver_key}}
    expect:
      - id: prepared
        row: $rows.prepared
        text: {en: "It is parked and manned at the coupling end, and only the far cars are cut out", zh: 停放制动已施加，连挂端已激活，仅远端三节被切除}
        all:
          - {point: vehicle.parking_brake_applied, is: true}
          - {point: vehicle.switch_on, args: {switch: far_driver_key}, is: true}
          - {point: vehicle.brakes_cut_out, args: {cars: far}, is: true}
          - {point: vehicle.brakes_cut_out, args: {cars: near}, is: false}
        within: $response_time
        critical: true
  - action: {en: $rescuer draws up $rescue_gap from it, zh: $rescuer 驶至距其 $rescue_gap 处停车}
    do: {command: vehicle.close_up, of: rescuer, args: {other: $train, gap: $rescue_gap}}
    expect:
      - id: sets-off
        row: $rows.sets_off
        text: {en: It sets off, zh: 救援车起动}
        point: vehicle.speed
        of: rescuer
        above: 5 km/h
        within: $run_time
      - id: draws-up
        row: $rows.coupled
        text: {en: It stops without touching, zh: 停稳，两车尚未接触}
        all:
          - {point: vehicle.speed, of: rescuer, at_most: 0 km/h}
          - {point: vehicle.coupled, of: rescuer, is: false}
        after: sets-off
        within: $slow_run_time
        critical: true
  - action: {en: Couple at creeping speed, zh: 慢行连挂}
    do: {command: vehicle.couple, of: rescuer, args: {other: $train}}
    expect:
      - id: coupled
        row: $rows.coupled
        text: {en: Both trains show that they are coupled, zh: 两车均显示已连挂}
        all:
          - {point: vehicle.coupled, is: true}
          - {point: vehicle.coupled, of: rescuer, is: true}
        within: $run_time
        critical: true
  - action: {en: $rescuer makes a trial pull against the parking brake, zh: $rescuer 在故障车停放制动下试拉}
    do: {command: vehicle.trial_pull, of: rescuer}
    expect:
      - id: pull-test
        text: {en: "The coupler holds, and so does the parking brake", zh: 车钩未脱开，停放制动有效}
        all:
          - {point: vehicle.trial_pull_held, of: rescuer, is: true}
          - {point: vehicle.coupled, is: true}
          - {point: vehicle.coupled, of: rescuer, is: true}
          - {point: vehicle.parking_brake_applied, is: true}
          - {point: vehicle.speed, at_most: 0 km/h}
        within: $departure_time
        for: $try_time
        critical: true
  - action:
      en: "Only after a good trial pull, on $train: cut out the ATC and the other three cars' B05, and release the parking brake"
      zh: 试拉合格后方可在 $train 上切除 ATC 及其余三节车的 B05，缓解停放制动
    do:
      - {command: vehicle.turn_on, args: {switch: atp_cut_out}}
      - {command: signalling.select_mode, args: {mode: EUM}}
      - {command: vehicle.cut_out_brakes, args: {cars: near}}
      - {command: vehicle.turn_off, args: {switch: parking_brake}}
    expect:
      - id: lamp
        row: $rows.cut_out
        text: {en: The uncoupling lamp is lit, zh: 解钩灯亮}
        point: vehicle.uncouple_lamp_on
        is: true
        within: $response_time
      - id: all-cut-out
        row: $rows.cut_out
        text: {en: The display shows B05 cut out on all six cars, zh: 车辆屏显示六节车 B05 均已切除}
        all:
          - {point: vehicle.brakes_cut_out, args: {cars: far}, is: true}
          - {point: vehicle.brakes_cut_out, args: {cars: near}, is: true}
        within: $response_time
