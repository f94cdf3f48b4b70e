# Rows 1 and 2.
fragment: automatic-pa-lost
args: [action, equipment, desks]
defaults: {site: centre}
steps:
  - action: $action
    do: {command: "systems.stop_$site", args: {equipment: $equipment, units: all}}
    expect:
      - {use: desks-report, with: {id: alarm, row: 2, site: $site, equipment: $equipment, desks: $desks}}
      - {use: stops-at-platform, with: {row: 1}}
      - use: arrival-untold
        with: {id: silent, row: 1, point: pa_pis.platform_announcement,
               text: {en: Its arrival is not announced, zh: 站台没有自动到站广播}}
