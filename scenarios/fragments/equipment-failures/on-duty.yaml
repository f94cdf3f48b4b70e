# Before a failure is staged: every unit works, and these are on duty.
fragment: on-duty
args: [id, equipment]
defaults: {site: centre, units: "1", discipline: signalling}
steps:
  - action: {en: Put the unit that is to fail on duty, zh: 将待停用的设备切为主用}
    do: {command: "systems.switch_$site", args: {equipment: $equipment, units: $units}}
    expect:
      - id: $id
        discipline: $discipline
        text: {en: "It is on duty, and no unit is out of action", zh: 该设备为主用，且各台设备均完好}
        all:
          - {point: "systems.${site}_state", args: {equipment: $equipment, units: $units}, is: duty}
          - {point: "systems.${site}_stopped", args: {equipment: $equipment, units: all}, is: false}
        within: $boot_time
        critical: true
