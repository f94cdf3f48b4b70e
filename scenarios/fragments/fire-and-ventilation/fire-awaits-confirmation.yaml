# With the FAS panel in manual.
fragment: fire-awaits-confirmation
args: [row, area]
steps:
  - action: {en: Trigger the detectors, zh: 触发探测器}
    do: {command: iscs.trigger_fire_detectors, args: {area: $area}}
    expect:
      - {use: fire-panel-shows, with: {row: $row, area: $area}}
      - id: waits
        row: $row
        text: {en: It switches nothing unconfirmed, zh: 未经确认不联动}
        point: iscs.fire_linkage_on
        is: false
        after: panel
        for: $fire_alarm_time
  - action: {en: The station controller confirms the fire, zh: 行值人工确认火警}
    do: {command: iscs.confirm_fire}
    expect:
      - {use: fire-linkage-starts, with: {row: $row}}
