id: D.19.1
family: fault
title: {en: A station's ISCS servers fail, zh: 车站 ISCS 服务器故障}
source: {standard: DBJ33-FAO, table: D.19.1}
duration: 20 min
exclusive: true
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
steps:
  - {use: station-iscs-pair, with: {equipment: local_iscs_server, name: {en: ISCS server, zh: 服务器}}}
