id: E.7.1
family: emergency
title: {en: A drill for water in a tunnel, zh: 区间积水演练}
source: {standard: DBJ33-FAO, table: E.7.1}
duration: 5 h
exclusive: true
note:
  en: >-
    Only the sump is really filled; water on the track is played. Rows 15 and 16 repeat rows 13 and 14. Row 13 is read
    as the unblocking and row 15 as the order to the stations, row 14 as the end of the short workings and row 16 as
    normal running.
  zh: >-
    只向集水坑真实注水，轨道积水为假设情形。第 15、16 行与第 13、14 行重复：第 13 行查解除封锁，第 15 行查向车站发令；
    第 14 行查取消临时交路，第 16 行查恢复行车。
subjects:
  - train
  - {kind: section, where: {use: running}}
  - {kind: platform, from: section.to}
  - {role: origin, kind: platform, from: section.from}
  - {kind: spks, from: platform.spks}
params:
  wet_track_bed_speed:
    default: 25 km/h
    text: {en: Speed limit with water on the track bed, zh: 水到道床时的限速}
    source: DBJ33-FAO E.7.1
  wet_rail_web_speed:
    default: 15 km/h
    text: {en: Speed limit with water up to the rail's web, zh: 水到轨腰时的限速}
    source: DBJ33-FAO E.7.1
sections:
  - id: pumps
    title: {en: The pumps, zh: 水泵}
    setup:
      - {command: signalling.clear_section}
    requires:
      - {point: iscs.pumps_running, is: 0}
      - {point: iscs.sump_above, args: {mark: first_pump}, is: false}
    steps:
      - action: {en: Run hoses into the drain so that the water rises, zh: 向排水沟注水，使水位上涨}
        do: {command: iscs.feed_sump}
        expect:
          - id: first-mark
            row: 1
            text: {en: The water passes the first pump's mark, zh: 水位越过一泵启泵线}
            point: iscs.sump_above
            args: {mark: first_pump}
            becomes: true
            within: $sump_time
          - id: first-pump
            row: 1
            text: {en: Then one pump starts, zh: 随后启动一台泵}
            point: iscs.pumps_running
            becomes: 1
            after: first-mark
            within: $plant_time
          - id: second-mark
            row: 1
            text: {en: The water passes the second pump's mark, zh: 水位越过二泵启泵线}
            point: iscs.sump_above
            args: {mark: second_pump}
            becomes: true
            after: first-mark
            within: $sump_time
          - id: second-pump
            row: 1
            text: {en: Then the other pump starts too, zh: 随后另一台泵也启动}
            point: iscs.pumps_running
            becomes: 2
            after: second-mark
            within: $plant_time
          - id: alarm-mark
            row: 1
            text: {en: The water reaches the very-high sensor, zh: 水位到达超高报警线}
            point: iscs.water_high
            becomes: true
            after: second-mark
            within: $sump_time
          - id: alarm
            row: 1
            text: {en: Then the ISCS raises the alarm, zh: 随后 ISCS 报警}
            point: iscs.section_alarm
            args: {alarm: water_high}
            becomes: true
            after: alarm-mark
            within: $alarm_time
      - action: {en: Shut off the hoses, zh: 停止注水}
        do: {command: iscs.stop_feeding_sump}
        expect:
          - id: pumped-out
            row: 2
            text: {en: The water falls to the stop mark, zh: 水位降到停泵线}
            point: iscs.sump_above
            args: {mark: stop}
            becomes: false
            within: $sump_time
          - id: pumps-stop
            row: 2
            text: {en: Then both pumps stop, zh: 随后两台泵均停}
            point: iscs.pumps_running
            becomes: 0
            after: pumped-out
            within: $plant_time
      - for_each:
          - {id: station-1, row: 3, desk: local_iscs, pump: "1", who: &station {en: The station, zh: 车站}}
          - {id: station-2, row: 3, desk: local_iscs, pump: "2", who: *station}
          - {id: centre-1, row: 4, desk: central_iscs, pump: "1", who: &centre {en: The centre, zh: 中心}}
          - {id: centre-2, row: 4, desk: central_iscs, pump: "2", who: *centre}
        as: turn
        steps:
          - action: {en: $turn.who starts pump $turn.pump on its ISCS, zh: "${turn.who}在 ISCS 上启动 $turn.pump 号泵"}
            do: {command: iscs.start_pump, args: {desk: $turn.desk, pump: $turn.pump}}
            expect:
              - id: "${turn.id}-starts"
                row: $turn.row
                discipline: iscs
                text: {en: "That pump alone runs, and the ISCS shows it", zh: 仅该泵运行，ISCS 显示一致}
                all:
                  - {point: iscs.pump_running, args: {pump: $turn.pump}, is: true}
                  - {point: iscs.pumps_running, is: 1}
                  - {point: iscs.pump_shown_running, args: {desk: $turn.desk, pump: $turn.pump}, is: true}
                within: $plant_time
          - action: {en: Stop it again, zh: 再将其停止}
            do: {command: iscs.stop_pump, args: {desk: $turn.desk, pump: $turn.pump}}
            expect:
              - id: "${turn.id}-stops"
                row: $turn.row
                discipline: iscs
                text: {en: "It stops, and the ISCS shows it", zh: 该泵停止，ISCS 显示一致}
                all:
                  - {point: iscs.pumps_running, becomes: 0}
                  - {point: iscs.pump_shown_running, args: {desk: $turn.desk, pump: $turn.pump}, becomes: false}
                within: $plant_time
  - id: inspection
    title: {en: "An alarm that stays, and water over the rails", zh: 报警不消，水没轨面}
    setup:
      - &waiting {command: signalling.place_at_platform, of: origin}
      - &section {command: signalling.reserve_section}
      - {command: iscs.raise_water}
    steps:
      - {use: driver-takes-over, with: {row: 5, mode: RM}}
      - {use: reaches-incident, with: {row: 5}}
      - action: {en: The driver finds the rails under water, zh: 司机发现轨面已被淹}
        expect:
          - {id: rails-reported, row: 8, discipline: operations, text: {en: The driver tells the dispatcher, zh: 司机报告行调}}
      - {use: returns-to-origin, with: {row: 8}}
  - id: track-bed
    title: {en: Water on the track bed, zh: 水到道床}
    setup: &through [*waiting, *section, {command: signalling.reserve_platform}]
    steps:
      - {use: cab-in-mode, with: {mode: CM}, prefix: bed}
      - action: {en: Drive through the water at $wet_track_bed_speed, zh: 限速 $wet_track_bed_speed 驶过积水处}
        do: {command: vehicle.drive_slowly, args: {speed: $wet_track_bed_speed}}
        expect:
          - {use: driven-slowly, with: {row: 6, speed: $wet_track_bed_speed}, prefix: bed}
          - {id: bed-reported, row: 6, discipline: operations, text: {en: The driver tells the dispatcher, zh: 司机报告行调}}
  - id: rail-web
    title: {en: Water up to the rail's web, zh: 水到轨腰}
    setup: *through
    steps:
      - {use: cab-in-mode, with: {mode: CM}, prefix: web}
      - action:
          en: As a rule no train passes. This one must, so the dispatcher orders $wet_rail_web_speed
          zh: 一般不准通过；该车必须通过，行调命令限速 $wet_rail_web_speed
        do: {command: vehicle.drive_slowly, args: {speed: $wet_rail_web_speed}}
        expect:
          - {use: driven-slowly, with: {row: 7, speed: $wet_rail_web_speed}, prefix: web}
  - id: repair
    title: {en: Closing the section for repairs, zh: 封锁区间抢修}
    setup:
      - {command: signalling.place_before_platform, of: origin}
      - *section
      - {command: signalling.reserve_platform}
      - {command: signalling.reserve_spks}
    requires:
      - {point: signalling.driving_mode, is: FAM}
    steps:
      - action: {en: The dispatcher blocks $section, zh: 行调封锁 $section}
        do: {command: signalling.block_section}
        expect:
          - id: blocked
            row: 10
            text: {en: The ATS shows the block, zh: ATS 显示封锁}
            point: signalling.section_blocked
            becomes: true
            within: $response_time
          - id: kept-out
            row: 10
            text: {en: The next train does not enter, zh: 后续列车不进入该区间}
            point: signalling.in_section
            is: false
            for: $following_time
          - id: orders
            row: 10
            discipline: operations
            text: {en: "The repair order is issued, and the stations get the blocking order", zh: 抢修令已发出，车站收到封锁令}
          - id: short-workings
            row: 9
            discipline: operations
            text: {en: The dispatcher sets up short workings and single-line working, zh: 行调改开小交路，并安排单线往返}
      - action: {en: The station turns $spks on for the repair team, zh: 车站为抢修人员激活 $spks}
        do: {command: signalling.activate_spks}
        expect:
          - {use: spks-indicated, with: {lamp_row: 11, area_row: 11}}
          - {use: track-protected}
      - action: {en: "With people and tools off the track, turn $spks off", zh: 人员、工具出清后复位 $spks}
        do: {command: signalling.reset_spks}
        expect:
          - {use: spks-cleared, with: {lamp_row: 12, area_row: 12}}
      - action: {en: The dispatcher unblocks the section, zh: 行调解除封锁}
        do: {command: signalling.unblock_section}
        expect:
          - id: unblocked
            row: 13
            text: {en: The block leaves the ATS, zh: ATS 上封锁解除}
            point: signalling.section_blocked
            becomes: false
            within: $response_time
          - id: running-again
            row: 16
            text: {en: The waiting train runs through to $platform in FAM, zh: 等候的列车以 FAM 驶抵 $platform}
            all:
              - {point: signalling.stopped_at_platform, is: true}
              - {point: signalling.driving_mode, is: FAM}
            within: $following_time
          - {id: reopened, row: 15, discipline: operations, text: {en: The stations get the reopening order, zh: 车站收到开通令}}
          - id: workings-ended
            row: 14
            discipline: operations
            text: {en: The short workings and single-line working are ended, zh: 小交路和单线往返均已取消}
