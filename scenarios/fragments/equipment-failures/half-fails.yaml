# Rows 1 and 2: the half on duty of a duplicated unit stops, and nothing is disturbed.
fragment: half-fails
args: [name, equipment, desks]
defaults: {site: station}
steps:
  - {use: on-duty, with: {id: ready, site: $site, equipment: $equipment}}
  - action: {en: Stop the half of $name that is on duty, zh: "停用${name}的主用一系"}
    do: {command: "systems.stop_$site", args: {equipment: $equipment, units: "1"}}
    expect:
      - {use: desks-report, with: {id: half, row: 1, site: $site, equipment: $equipment, desks: $desks}}
      - use: takes-over
        with: {id: other-half, row: 2, site: $site, equipment: $equipment, units: "2",
               text: {en: The other half carries on, zh: 另一系接替工作}}
      - id: undisturbed
        row: 2
        text: {en: The train stays in FAM with no emergency brake, zh: 列车保持 FAM，无紧急制动}
        all:
          - {point: signalling.driving_mode, is: FAM}
          - {point: signalling.emergency_brake, is: false}
        for: $switch_over_time
