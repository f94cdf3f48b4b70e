# `site` is station or depot; `on` is the desk's name.
fragment: local-links-up
args: [id, row, desk, on]
defaults: {site: station}
expect:
  - id: $id
    row: $row
    discipline: iscs
    text: {en: "On $on the place is live, with its ATS, CCTV, PIS and PA", zh: $on 上该处数据在线，ATS、CCTV、PIS、PA 通信正常}
    all:
      - {point: "systems.${site}_shown", args: {desk: $desk}, is: true}
      - {point: "systems.${site}_link", args: {desk: $desk, peer: ats}, is: true}
      - {point: "systems.${site}_link", args: {desk: $desk, peer: cctv}, is: true}
      - {point: "systems.${site}_link", args: {desk: $desk, peer: pis}, is: true}
      - {point: "systems.${site}_link", args: {desk: $desk, peer: pa}, is: true}
    within: $switch_over_time
    for: $equipment_alarm_time
