id: B.3.4
family: routine
title: {en: Entering the depot to each track, zh: 自动入库（逐股道）}
source: {standard: DBJ33-FAO, table: B.3.4}
note:
  en: The table has a row for each route. Here a route is named by the track that it leads to.
  zh: 原表每条进路一行，此处以终端股道表示进路。
duration: 8 min
subjects: [train, {kind: zone, where: {area: depot}}]
routine:
  columns:
    - {en: Route set; the train moves off, zh: 入库进路排出，自动动车}
setup:
  - {command: signalling.place_on_transfer_track}
  - {command: signalling.reserve_zone}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Set the route from the transfer track to $zone, zh: 办理转换轨至 $zone 的入库进路}
    do: {command: signalling.send_to_zone}
    expect:
      - id: route
        row: 1
        text: {en: The ATS shows the route to $zone set, zh: ATS 显示至 $zone 的入库进路已排好}
        point: signalling.route_to_zone
        becomes: true
        within: $route_time
      - {use: sets-off-on-route, with: {row: 1}}
