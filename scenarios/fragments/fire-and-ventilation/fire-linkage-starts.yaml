fragment: fire-linkage-starts
args: [row]
expect:
  - id: linked
    row: $row
    text: {en: The FAS panel starts its linkage, zh: FAS 主机启动联动}
    point: iscs.fire_linkage_on
    becomes: true
    within: $fire_alarm_time
