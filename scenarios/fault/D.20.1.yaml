id: D.20.1
family: fault
title: {en: A station's ISCS workstations fail, zh: 车站 ISCS 工作站故障}
source: {standard: DBJ33-FAO, table: D.20.1}
duration: 20 min
exclusive: true
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
steps:
  - {use: station-iscs-pair, with: {equipment: local_iscs_workstation, name: {en: ISCS workstation, zh: 工作站}}}
