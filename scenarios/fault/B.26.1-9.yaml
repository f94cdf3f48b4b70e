id: B.26.1-9
family: fault
title: {en: Remote control of the high-speed breakers, zh: 远程合分高断}
source: {standard: DBJ33-FAO, table: B.26.1-9}
duration: 5 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.pantographs_up, is: true}
  - {point: vehicle.breakers_closed, is: true}
steps:
  - use: breakers-cycle
