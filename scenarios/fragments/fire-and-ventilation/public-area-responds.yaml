# Rows 1 to 8: what a fire on the platform switches, with the check `linked`.
fragment: public-area-responds
expect:
  - {use: fire-warning-alternates, with: {row: 1, part: public}}
  - id: displays
    row: 2
    text: {en: The station's displays show the fire message, zh: 车站屏幕显示火灾疏散信息}
    point: pa_pis.platform_display
    args: {message: fire}
    becomes: true
    within: $plant_time
  - use: plant-switched
    with: {id: gates, row: 3, state: gates_released, text: {en: Every ticket gate opens, zh: 所有闸机放行}}
  - use: plant-switched
    with:
      id: ticket-machines
      row: 3
      state: ticket_machines_stopped
      text: {en: The ticket machines go out of service, zh: TVM 转为暂停服务}
  - id: last-sale
    row: 3
    discipline: equipment
    text: {en: A sale that was under way is completed first, zh: 正在进行的购票先行完成}
  - use: plant-switched
    with: {id: side-doors, row: 4, state: side_doors_released, text: {en: The side doors unlock, zh: 边门解锁}}
  - use: plant-switched
    with:
      id: power
      row: 5
      state: public_power_cut
      text: {en: Non-fire power is cut in the public area, zh: 公共区非消防动力断电}
  - id: lighting
    row: 5
    text: {en: The lighting follows six minutes later, zh: 6 min 后照明再断电}
    point: iscs.station_plant
    args: {state: public_lighting_cut}
    becomes: true
    after: power
    not_before: $lighting_cut_earliest
    within: $lighting_cut_latest
  - id: lifts
    row: 6
    text: {en: The lifts go to the escape level and stay open, zh: 垂梯到疏散层并一直开门}
    point: iscs.station_plant
    args: {state: lifts_parked}
    becomes: true
    within: $plant_time
    for: $watch_time
  - {use: fire-mode-runs, with: {row: 7, mode: platform_fire}}
  - use: plant-switched
    with: {id: eps, row: 8, state: emergency_supply_on, text: {en: The emergency supply comes on, zh: EPS 投入}}
