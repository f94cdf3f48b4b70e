id: C.9.1
family: operation
title: {en: Changes of driving mode, zh: 驾驶模式转换}
source: {standard: DBJ33-FAO, table: C.9.1}
duration: 100 min
note:
  en: Rows 13 to 20 apply to FAM and CAM; they are run from FAM. After a brake network failure this table has the driver open the doors, where B.22.1-1 has them open by themselves; either passes here.
  zh: 第 13 至 20 行适用于 FAM 和 CAM，此处自 FAM 开始。制动网络中断后，本表由司机开门，B.22.1-1 则为自动开门；此处两者均可通过。
subjects:
  - train
  - {role: terminus, kind: platform, where: {turnback: rear}}
  - platform
  - {kind: section, from: terminus.section}
params:
  front_cab: {default: TC1, text: {en: The cab that leads at first, zh: 起初的激活端}, source: set by the project}
  rear_cab: {default: TC2, text: {en: The other cab, zh: 另一端}, source: set by the project}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: signalling.leading_cab, is: $front_cab}
sections:
  - id: creep
    title: {en: Creep mode without the link to the CC, zh: TCMS 与 CC 中断后蠕动}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - {use: asks-to-creep, prefix: cc, with: {fault: tcms_link_down, network: {en: TCMS and CC, zh: 车辆与信号}, rows: {brakes: 1, asks: 2}}}
      - {use: creeps-in, prefix: cc, with: {row: 3}}
      - action: {en: The train stands at the platform, zh: 列车停在站台}
        expect:
          - id: cc-on-mark
            row: 4
            text: {en: It is on the mark, zh: 列车已停准}
            point: signalling.on_mark
            is: true
            after: cc-arrives
            within: $response_time
          - {use: doors-open, with: {id: cc-open, row: 5, after: cc-arrives}}
          - {use: doors-stay-open, with: {id: cc-held, row: 5, after: cc-open}}
      - action: {en: Restore the network, zh: 恢复网络}
        do: {command: vehicle.clear_fault, args: {fault: tcms_link_down}}
        expect:
          - {use: fault-gone, with: {id: cc-restored, row: 12, fault: tcms_link_down}}
          - id: cc-stays-cam
            row: 12
            text: {en: The train stays in CAM, zh: 列车仍为 CAM}
            point: signalling.driving_mode
            is: CAM
            for: $longest_dwell
  - id: brake-network
    title: {en: Creep mode without the brake network, zh: 制动网络中断后蠕动}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - {use: asks-to-creep, prefix: brake, with: {fault: brake_network_down, network: {en: TCMS and brakes, zh: 列车控制系统与制动系统}, rows: {brakes: 6, asks: 8}}}
      - action: {en: Look at the TCMS, zh: 查看 TCMS}
        expect:
          - id: requested
            row: 7
            text: {en: The vehicle itself asks for creep mode, zh: 蠕动申请由车辆发出}
            point: vehicle.creep_requested
            is: true
      - {use: creeps-in, prefix: brake, with: {row: 9}}
      - action: {en: "The train stands at the platform, on the mark or not", zh: 列车停在站台，不要求停准}
        expect:
          - id: brake-stopped
            row: 10
            text: {en: "It has stopped there by itself, in CAM", zh: 列车以 CAM 自行停在站内}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.driving_mode, is: CAM}
            for: 5 s
      - action: {en: The driver opens the doors, zh: 司机开门}
        do: {command: vehicle.open_doors_from_cab}
        expect:
          - id: brake-open
            row: 11
            discipline: signalling
            text: {en: "Both sets of doors are open, and stay so", zh: 车门、站台门开启并保持}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
            within: $door_time
            for: $longest_dwell
      - action: {en: Restore the network, zh: 恢复网络}
        do: {command: vehicle.clear_fault, args: {fault: brake_network_down}}
        expect:
          - {use: fault-gone, with: {id: brake-restored, row: 12, fault: brake_network_down}}
          - id: brake-stays-cam
            row: 12
            text: {en: The train stays in CAM, zh: 列车仍为 CAM}
            point: signalling.driving_mode
            is: CAM
            for: $longest_dwell
  - id: rrm
    title: {en: RRM to the platform, zh: 以 RRM 运行至站台}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: Make the train lose its position, zh: 使列车丢失定位}
        do: {command: signalling.inject_train_fault, args: {fault: balise_antennas_off}}
        expect:
          - id: lost
            row: 13
            discipline: signalling
            text: {en: It stops under the emergency brake, zh: 列车紧急制动至停车}
            all:
              - {point: vehicle.emergency_brake, is: true}
              - {point: vehicle.speed, at_most: 0 km/h}
            within: $stopping_time
          - id: offers-rrm
            row: 14
            text: {en: The ATS offers RRM, zh: ATS 弹窗询问是否进入 RRM}
            point: signalling.prompt
            args: {prompt: rrm}
            becomes: true
            within: $stopping_time
      - action: {en: Grant RRM, zh: 同意进入 RRM}
        do: {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
        expect:
          - id: rrm-arrives
            row: 15
            text: {en: The train runs into $platform in RRM, zh: 列车以 RRM 驶入 $platform}
            all:
              - {point: signalling.in_platform, is: true}
              - {point: signalling.driving_mode, is: RRM}
            within: $slow_run_time
          - id: rrm-slow
            row: 15
            discipline: signalling
            text: {en: It keeps to $rrm_speed, zh: 全程不超过 $rrm_speed}
            point: vehicle.speed
            at_most: $rrm_speed
            until: rrm-arrives
  - id: upgrade
    title: {en: From RRM back to FAM, zh: 由 RRM 恢复 FAM}
    setup:
      - {command: signalling.place_before_platform}
    steps:
      - action: {en: Make the train lose its position, zh: 使列车丢失定位}
        do: {command: signalling.inject_train_fault, args: {fault: balise_antennas_off}}
        expect:
          - id: offers-again
            row: 14
            text: {en: The ATS offers RRM, zh: ATS 弹窗询问是否进入 RRM}
            point: signalling.prompt
            args: {prompt: rrm}
            becomes: true
            within: $stopping_time
      - action: {en: Remove the fault and grant RRM, zh: 排除故障并同意进入 RRM}
        do:
          - {command: signalling.clear_train_fault, args: {fault: balise_antennas_off}}
          - {command: signalling.answer, args: {prompt: rrm, answer: confirm}}
        expect:
          - id: in-rrm
            row: 16
            text: {en: The train moves off in RRM, zh: 列车以 RRM 起动}
            all:
              - {point: signalling.driving_mode, is: RRM}
              - {point: vehicle.speed, above: 1 km/h}
            within: $departure_window
          - id: upgrades
            row: 16
            text: {en: It finds its position and returns to FAM by itself, zh: 重获定位后自行恢复 FAM}
            all:
              - {point: signalling.localised, is: true}
              - {point: signalling.driving_mode, is: FAM}
            after: in-rrm
            within: $localising_time
  - id: key-moving
    title: {en: The front key on the move, zh: 运行中打开激活端钥匙}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: vehicle.speed, above: 5 km/h}
    steps:
      - action: {en: Turn the key in the leading cab, zh: 打开激活端钥匙}
        do: {command: vehicle.turn_on, args: {switch: driver_key}}
        expect:
          - id: key-brakes
            row: 17
            discipline: signalling
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: vehicle.emergency_brake
            becomes: true
            within: $response_time
          - id: key-nom
            row: 17
            text: {en: The train drops to NOM, zh: 列车转为 NOM}
            point: signalling.driving_mode
            becomes: NOM
            within: $stopping_time
  - id: key-standing
    title: {en: The front key at a stand, zh: 停车时打开激活端钥匙}
    setup:
      - {command: signalling.place_at_platform}
    steps:
      - action: {en: Turn the key in the leading cab and select CM, zh: 打开激活端钥匙并选择 CM}
        do:
          - {command: vehicle.turn_on, args: {switch: driver_key}}
          - {command: signalling.select_mode, args: {mode: CM}}
        expect:
          - id: takes-cm
            row: 18
            text: {en: The train is in CM, zh: 列车转为 CM}
            point: signalling.driving_mode
            becomes: CM
            within: $response_time
      - action: {en: Select RM, zh: 选择 RM}
        do: {command: signalling.select_mode, args: {mode: RM}}
        expect:
          - id: takes-rm
            row: 18
            text: {en: The train is in RM, zh: 列车转为 RM}
            point: signalling.driving_mode
            becomes: RM
            within: $response_time
  - id: far-key-moving
    title: {en: The rear key on the move, zh: 运行中打开非激活端钥匙}
    setup:
      - {command: signalling.place_before_platform}
    requires:
      - {point: vehicle.speed, above: 5 km/h}
    steps:
      - action: {en: Turn the key in the rear cab, zh: 打开非激活端钥匙}
        do: {command: vehicle.turn_on, args: {switch: far_driver_key}}
        expect:
          - id: far-brakes
            row: 19
            discipline: signalling
            text: {en: The emergency brake applies, zh: 紧急制动施加}
            point: vehicle.emergency_brake
            becomes: true
            within: $response_time
          - id: gives-up-lead
            row: 19
            text: {en: "Once it stands, $front_cab no longer leads and is in NOM", zh: 停稳后 $front_cab 端不再激活，为 NOM}
            all:
              - {point: vehicle.speed, at_most: 0 km/h}
              - {point: signalling.leading_cab, is_not: $front_cab}
              - {point: signalling.cab_mode, args: {cab: $front_cab}, is: NOM}
            within: $stopping_time
  - id: far-key-standing
    title: {en: The rear key at a stand, zh: 停车时打开非激活端钥匙}
    setup:
      - {command: signalling.place_at_platform}
    steps:
      - action: {en: Turn the key in the rear cab, zh: 打开非激活端钥匙}
        do: {command: vehicle.turn_on, args: {switch: far_driver_key}}
        expect:
          - id: lead-passes
            row: 20
            text: {en: $rear_cab takes the lead, zh: $rear_cab 端成为激活端}
            point: signalling.leading_cab
            becomes: $rear_cab
            within: $response_time
          - id: both-nom
            row: 20
            text: {en: Both cabs are in NOM, zh: 两端均为 NOM}
            all:
              - {point: signalling.cab_mode, args: {cab: $front_cab}, is: NOM}
              - {point: signalling.cab_mode, args: {cab: $rear_cab}, is: NOM}
            within: $response_time
            for: 5 s
  - id: turnback
    title: {en: Changing ends, zh: 折返换端}
    setup:
      - {command: signalling.place_dwelling, of: terminus}
      - {command: signalling.reserve_section}
      - {command: signalling.plan_rear_turnback, of: terminus}
    steps:
      - action: {en: "Confirm the clearing, so that the train turns back", zh: 确认清客，列车开始折返}
        do: {command: signalling.confirm_clearing}
        expect:
          - id: old-cab
            row: 21
            text: {en: $front_cab goes from FAM to NOM, zh: $front_cab 端由 FAM 变为 NOM}
            point: signalling.cab_mode
            args: {cab: $front_cab}
            becomes: NOM
            within: $run_time
          - id: old-cab-yields
            row: 21
            text: {en: "It gives up the lead, on the turn-back track", zh: 该端在折返线上退出激活}
            all:
              - {point: signalling.leading_cab, is_not: $front_cab}
              - {point: signalling.in_section, is: true}
            after: old-cab
            within: $change_ends_time
          - id: new-cab
            row: 22
            text: {en: $rear_cab goes from NOM to FAM, zh: $rear_cab 端由 NOM 变为 FAM}
            point: signalling.cab_mode
            args: {cab: $rear_cab}
            becomes: FAM
            within: $run_time
          - id: new-cab-leads
            row: 22
            text: {en: It takes the lead, zh: 该端成为激活端}
            point: signalling.leading_cab
            becomes: $rear_cab
            within: $run_time
