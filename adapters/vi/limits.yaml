# The limits of the vehicle interface. `within` includes its end, so "less than 0.2 s" stands here as 199 ms.
adapter: vi

params:
  vi_low_level: {default: 25 V, source: CAMET-04011.3 5.1.1, text: {en: Logic 0 lies below this, zh: 逻辑 0 须低于此电压}}
  vi_high_level: {default: 77 V, source: CAMET-04011.3 5.1.1, text: {en: Logic 1 starts at this, zh: 逻辑 1 的最低电压}}
  vi_relay_spread: {default: 50 ms, source: CAMET-04011.3 A.1, text: {en: Between the two relays of a vital input, zh: 安全输入两继电器的时差}}
  vi_output_current: {default: 200 mA, source: CAMET-04011.3 A.1, text: {en: Most current from an output at 110 V, zh: 110 V 下单路输出的电流上限}}
  vi_input_current: {default: 20 mA, source: CAMET-04011.3 A.1, text: {en: An input draws less than this, zh: 单路输入电流须小于此值}}
  vi_sense_resistor: {default: [100 ohm, 500 ohm], source: CAMET-04011.3 A.2, text: {en: Sense resistor of the current loop, zh: 电流环的取样电阻}}
  vi_loop_resolution: {default: 2 %, source: "CAMET-04011.3 A.2 (printed as at least 2 %, read as that fine or finer)", text: {en: Smallest step that the loop's input resolves, zh: 电流环输入可分辨的最小步长}}

  vi_cut_off_time: {default: 300 ms, source: "CAMET-04011.3 table A.1, item 2", text: {en: Emergency brake command to no traction, zh: 紧急制动指令至牵引消失}}
  vi_fast_cut_off_time: {default: 199 ms, source: "CAMET-04011.3 table A.3, item 1 (table A.1 allows 0.30 s)", text: {en: The stricter limit for the same, zh: 同一时间的较严限值}}
  vi_brake_delay: {default: 500 ms, source: "CAMET-04011.3 table A.1, item 3", text: {en: Emergency brake command to 10 % effort, zh: 紧急制动指令至 10% 制动力}}
  vi_brake_build_up: {default: 1.6 s, source: "CAMET-04011.3 table A.1, item 4", text: {en: Emergency brake command to 90 % effort, zh: 紧急制动指令至 90% 制动力}}
  vi_feedback_time: {default: 55 ms, source: "CAMET-04011.3 table A.1, item 5", text: {en: Emergency brake command to its feedback, zh: 紧急制动指令至状态反馈}}

  vi_service_rate: {default: 1.0 m/s2, source: "CAMET-04011.3 table A.2, item 1", text: {en: Least deceleration of full service under ATO, zh: ATO 全常用制动的最低减速度}}
  vi_finest_step: {default: 0.1 m/s2, source: "CAMET-04011.3 table A.2, item 2", text: {en: Finest step of traction and braking, zh: 牵引与制动的最细调节量}}
  vi_traction_to_brake: {default: 3.5 s, source: "CAMET-04011.3 table A.2, item 3", text: {en: Full traction to full service brake, zh: 满牵引转全常用制动}}
  vi_command_cycle: {default: 200 ms, source: "CAMET-04011.3 table A.2, item 3.1", text: {en: Brake request until traction starts to fall, zh: 制动请求至牵引开始下降}}
  vi_traction_fall: {default: 1.5 s, source: "CAMET-04011.3 table A.2, item 3.2", text: {en: Traction falling from full to none, zh: 牵引由满降至零}}
  vi_brake_dead_time: {default: 300 ms, source: "CAMET-04011.3 table A.2, item 3.3", text: {en: No traction until the brake starts, zh: 牵引消失至制动起效}}
  vi_brake_rise: {default: 1.5 s, source: "CAMET-04011.3 table A.2, item 3.4", text: {en: Service brake rising from none to full, zh: 常用制动由零升至满}}
  vi_coast_to_brake: {default: 1.7 s, source: "CAMET-04011.3 table A.2, item 4", text: {en: Coasting to full service brake, zh: 惰行转全常用制动}}

  vi_traction_to_coast: {default: 1.7 s, source: "CAMET-04011.3 table A.3, item 1", text: {en: Full traction to coasting, zh: 满牵引转惰行}}
  vi_traction_delay: {default: 199 ms, source: "CAMET-04011.3 table A.3, item 2", text: {en: Traction request to 10 % effort, zh: 牵引请求至 10% 牵引力}}
  vi_traction_build_up: {default: 1.7 s, source: "CAMET-04011.3 table A.3, item 2", text: {en: Traction request to full effort, zh: 牵引请求至满牵引力}}
  vi_brake_to_traction: {default: 3.5 s, source: "CAMET-04011.3 table A.3, item 3", text: {en: Full service brake to full traction, zh: 全常用制动转满牵引}}
  vi_blending_speed: {default: [4 km/h, 8 km/h], source: "CAMET-04011.3 table A.3, item 4", text: {en: Where the air brake takes over, zh: 电空转换的速度}}
  vi_blending_error: {default: [-10 %, 10 %], source: "CAMET-04011.3 table A.3, item 4", text: {en: Change of deceleration while it takes over, zh: 电空转换中减速度的偏差}}

  vi_door_fastest: {default: 2.5 s, source: "CAMET-04011.3 table A.4, item 1", text: {en: Shortest travel of a door, zh: 门扇行程的最短时间}}
  vi_door_slowest: {default: 3.5 s, source: "CAMET-04011.3 table A.4, item 1", text: {en: Longest travel of a door, zh: 门扇行程的最长时间}}
  vi_door_delay: {default: 3 s, source: "CAMET-04011.3 table A.4, item 2", text: {en: Door command until the leaves move, zh: 门指令至门扇起动}}

  vi_signal_time: {default: 3 s, source: &own faoctl's own allowance, text: {en: For a wire or an effort to follow an action, zh: 操作后信号或力值跟随的时间}}
  vi_stopping_time: {default: 60 s, source: *own, text: {en: To stop from top speed, zh: 由最高速度至停车的时间}}
  vi_top_speed: {default: 78 km/h, source: "CAMET-04011.3 note to table A.1; ours, for an 80 km/h train", text: {en: Least speed that counts as top speed, zh: 视为最高速度的下限}}
  vi_standstill: {default: 0.5 km/h, source: *own, text: {en: Measured speed that counts as standing, zh: 视为停稳的实测速度}}
  vi_no_effort: {default: 1 %, source: *own, text: {en: Measured effort that counts as none, zh: 视为零的实测力值}}
  vi_full_effort: {default: 99 %, source: *own, text: {en: Measured effort that counts as full, zh: 视为满值的实测力值}}
  vi_effort_0: {default: [-2 %, 2 %], source: &curve "CAMET-04011.3 5.3.7.2; the tolerance is ours", text: {en: Effort up to 4 mA, zh: 4 mA 及以下的力值}}
  vi_effort_25: {default: [23 %, 27 %], source: *curve, text: {en: Effort at 7.5 mA, zh: 7.5 mA 的力值}}
  vi_effort_50: {default: [48 %, 52 %], source: *curve, text: {en: Effort at 11 mA, zh: 11 mA 的力值}}
  vi_effort_100: {default: [98 %, 102 %], source: *curve, text: {en: Effort from 18 mA, zh: 18 mA 及以上的力值}}
