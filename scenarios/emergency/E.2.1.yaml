id: E.2.1
family: emergency
title: {en: A passenger pulls a door release handle, zh: 乘客拉下车门解锁手柄}
source: {standard: DBJ33-FAO, table: E.2.1}
duration: 3 h
note:
  en: >-
    The driverless sections run in FAM; where the table offers CAM or a stop off the mark as alternatives, they are not
    repeated. At a platform, the walkway side is the platform's. Answer each prompt within 60 s. Guard the door, which opens beside the track, in RM and EUM also on the
    side without a walkway. The site's doors need `intercom`.
  zh: 无人驾驶各段以 FAM 进行；原表中可任选的 CAM 和站台未停准不再重复。停站时，疏散侧即站台侧。弹窗须在 60 s 内应答。开门处临近轨道，RM、EUM 下非疏散侧也会开门，须有人防护。现场的车门须注明对应的对讲。
subjects:
  - train
  - platform
  - door
  - {role: ahead, kind: platform, from: platform.next}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.reserve_platform, of: ahead}
requires:
  - {point: signalling.driving_mode, is: FAM}
sections:
  - id: stranded
    title: {en: Standing between stations, zh: 停在区间}
    steps:
      - use: stopped-from-ats
      - action: &pull {en: Pull the handle of door $door, zh: 拉下 $door 号门的手柄}
        do: &handle {command: vehicle.pull_release_handle, args: {door: $door}}
        expect:
          - {use: release-reaches-centre, with: {alarm_row: 1, call_row: 3, video_row: 5}}
          - {use: release-prompted, with: {row: 2}}
      - {use: release-talk, with: {row: 4}}
      - use: release-decided
        with:
          desk:
            answer: signalling.answer
            confirm: {prompt: door_release, answer: confirm}
            refuse: {prompt: door_release, answer: refuse}
            prompt: signalling.prompt
            args: {prompt: door_release}
          refused_row: 6
          walkway_row: 7
          far_row: 8
          unanswered_row: 9
      - {use: release-stays-locked, with: {id: unanswered-far, row: 10, side: far}}
  - id: at-platform
    title: {en: Standing at a platform, zh: 停在站台}
    steps:
      - {use: train-standing, prefix: platform}
      - action: *pull
        do: *handle
        expect:
          - {use: release-reaches-centre, prefix: platform, with: {alarm_row: 11, call_row: 13, video_row: 15}}
          - id: reopen
            row: 12
            text: {en: The doors on the platform side open by themselves, zh: 站台侧车门自行开启}
            point: vehicle.doors_open
            becomes: true
            within: $door_time
      - {use: release-talk, prefix: platform, with: {row: 14}}
      - action: {en: Let the dwell run out, zh: 等过停站时间}
        expect:
          - id: platform-held
            row: 16
            discipline: signalling
            text: {en: The train is held with both sets of doors open, zh: 列车被扣，车门、站台门一直开着}
            all:
              - {point: vehicle.doors_open, is: true}
              - {point: psd.doors_open, is: true}
            within: $door_time
            for: $longest_dwell
      - action: &reset {en: Put the handle back and reset the release from the ATS, zh: 扳回手柄，在 ATS 上复位}
        do: &remote
          - {command: vehicle.return_release_handle, args: {door: $door}}
          - {command: signalling.reset_door_release}
        expect:
          - {use: both-sets-close, prefix: platform, with: {row: 17}}
          - {use: goes-on-in-fam, prefix: platform, with: {row: 17, within: $departure_window}}
  - id: running
    title: {en: Running between stations, zh: 在区间行驶}
    steps:
      - use: train-approaching
      - action: *pull
        do: *handle
        expect:
          - {use: release-reaches-centre, prefix: running, with: {alarm_row: 18, call_row: 19, video_row: 21}}
      - {use: release-talk, prefix: running, with: {row: 20}}
      - action: {en: The train runs into $platform, zh: 列车驶入 $platform}
        expect:
          - {use: stops-at-platform, with: {row: 22}}
          - {use: doors-open, with: {id: open, row: 22, after: stops}}
          - {use: doors-stay-open, with: {id: held, row: 22, after: open}}
      - action: *reset
        do: *remote
        expect:
          - {use: both-sets-close, prefix: running, with: {row: 23}}
          - {use: goes-on-in-fam, prefix: running, with: {row: 23, within: $departure_window}}
  - id: entering
    title: {en: Running into a platform, zh: 正在进站}
    steps:
      - use: train-entering
      - action: *pull
        do: *handle
        expect:
          - {use: release-reaches-centre, prefix: entering, with: {alarm_row: 18, call_row: 19, video_row: 21}}
          - {use: stops-at-platform, prefix: entering, with: {row: 22}}
          - {use: doors-open, with: {id: entering-open, row: 22, after: entering-stops}}
          - {use: doors-stay-open, with: {id: entering-held, row: 22, after: entering-open}}
  - id: first-car-out
    title: {en: "Leaving, with the first car out", zh: 出站，首节车已驶出}
    steps:
      - {use: train-leaving, prefix: first}
      - action: *pull
        do: *handle
        expect:
          - {use: release-reaches-centre, prefix: first, with: {alarm_row: 24, call_row: 26, video_row: 28}}
          - {use: braked-and-kept, prefix: first, with: {row: 29}}
          - {use: release-prompted, prefix: first, with: {row: 25}}
          - id: prompt-at-a-stand
            row: 25
            discipline: signalling
            text: {en: The prompt comes only once the train stands, zh: 弹窗在停稳后才出现}
            any:
              - {point: signalling.prompt, args: {prompt: door_release}, is: false}
              - {point: vehicle.speed, at_most: 0 km/h}
            until: first-waits
      - {use: release-talk, prefix: first, with: {row: 27}}
      - action: *reset
        do: *remote
        expect:
          - {use: goes-on-in-fam, prefix: first, with: {row: 30}}
          - id: reaches-next
            row: 30
            text: {en: It runs to $ahead, zh: 列车驶抵 $ahead}
            point: signalling.stopped_at_platform
            of: ahead
            becomes: true
            within: $run_time
  - id: last-car-in
    title: {en: "Leaving, with only the last car in", zh: 出站，仅末节车在站内}
    steps:
      - {use: train-leaving, prefix: last, with: {out: $last_car_in}}
      - action: *pull
        do: *handle
        expect:
          - {use: release-requested, prefix: last, with: {row: 31}}
          - {use: stops-at-platform, prefix: last, with: {row: 31, at: ahead}}
  - id: ato
    title: {en: With a driver in ATO, zh: 有人驾驶：ATO}
    steps:
      - use: release-under-atp
        prefix: ato
        with:
          mode: ATO
          desk: &dmi
            {answer: vehicle.answer_release, confirm: {answer: confirm}, refuse: {answer: refuse},
             prompt: signalling.dmi_release_prompt, args: {}, alarm: {point: signalling.dmi_alarm, args: {alarm: door_release}}}
  - id: cm
    title: {en: With a driver in CM, zh: 有人驾驶：CM}
    steps:
      - {use: release-under-atp, prefix: cm, with: {mode: CM, desk: *dmi}}
  - id: rm
    title: {en: With a driver in RM, zh: 有人驾驶：RM}
    steps:
      - use: release-on-sight
        prefix: rm
        with:
          mode: RM
          desk: &hmi
            {answer: vehicle.answer_release, confirm: {answer: confirm}, refuse: {answer: refuse},
             prompt: vehicle.release_prompt, args: {}, alarm: {point: vehicle.release_alarm, args: {}}}
  - id: eum
    title: {en: With a driver in EUM, zh: 有人驾驶：EUM}
    steps:
      - {use: release-on-sight, prefix: eum, with: {mode: EUM, desk: *hmi}}
