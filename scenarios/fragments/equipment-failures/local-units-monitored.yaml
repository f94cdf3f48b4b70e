# The signalling of a station or a depot, as `site` says. Rows 1 to 4 are those of B.43.1.
fragment: local-units-monitored
args: [site]
steps:
  - for_each:
      - {id: local_ats_server, row: 1, name: {en: the local ATS servers, zh: 本地 ATS 服务器}}
      - {id: local_workstation, row: 2, name: {en: the local workstations, zh: 现地工作站}}
      - {id: zc, row: 3, name: {en: the ZC, zh: 区域控制器}}
      - {id: interlocking, row: 4, name: {en: the interlocking, zh: 联锁}}
    independent: true
    steps:
      - use: monitoring-follows
        prefix: $item.id
        with: {row: $item.row, name: $item.name, site: $site, equipment: $item.id, units: [1, 2]}
