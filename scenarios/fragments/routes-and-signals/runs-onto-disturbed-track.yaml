fragment: runs-onto-disturbed-track
args: [row]
steps:
  - {use: counter-disturbed, with: {kind: zone, row: $row, desk: local_ats}}
  - action: {en: The train runs on to $zone, zh: 列车继续驶向 $zone}
    expect:
      - {id: stabled, row: $row, text: {en: It stops there, zh: 列车停入},
         point: signalling.stopped_at_zone, is: true, within: $depot_run_time}
      - {use: unaffected-until, with: {row: $row, until: stabled}}
