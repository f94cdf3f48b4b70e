id: B.3.3
family: routine
title: {en: Leaving the depot from each track, zh: 自动出库（逐股道）}
source: {standard: DBJ33-FAO, table: B.3.3}
note:
  en: The table has a row for each route. Here a route is named by the track that it starts from.
  zh: 原表每条进路一行，此处以始端股道表示进路。
duration: 8 min
subjects: [train, {kind: zone, where: {area: depot}}]
routine:
  columns:
    - {en: Route set; the train leaves, zh: 出库进路排出，自动发车}
setup:
  - {command: signalling.stable_awake}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - action: {en: Set the route from $zone to the transfer track, zh: 办理 $zone 至转换轨的出库进路}
    do: {command: signalling.send_to_track, args: {track: transfer_track}}
    expect:
      - id: route
        row: 1
        text: {en: The ATS shows the route out of the depot set, zh: ATS 显示出库进路已排好}
        point: signalling.route_to_track
        args: {track: transfer_track}
        becomes: true
        within: $route_time
      - {use: sets-off-on-route, with: {row: 1}}
