# The central ISCS is in contact with the other subsystems. The PA, which does not follow it, is checked apart.
fragment: iscs-linked
args: [id, row]
expect:
  - id: $id
    row: $row
    discipline: iscs
    text: {en: "The ISCS is live and in contact with ATS, CCTV, PIS, radio and clock",
           zh: ISCS 在线，与 ATS、CCTV、PIS、无线、时钟通信正常}
    all:
      - {point: systems.centre_shown, args: {desk: central_iscs}, is: true}
      - {point: systems.centre_link, args: {system: iscs, peer: ats}, is_not: none}
      - {point: systems.centre_link, args: {system: iscs, peer: cctv}, is_not: none}
      - {point: systems.centre_link, args: {system: iscs, peer: pis}, is_not: none}
      - {point: systems.centre_link, args: {system: iscs, peer: radio}, is_not: none}
      - {point: systems.centre_link, args: {system: iscs, peer: clock}, is_not: none}
    within: $switch_over_time
    for: $equipment_alarm_time
