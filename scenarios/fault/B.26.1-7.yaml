id: B.26.1-7
family: fault
title: {en: Remote pantograph control, zh: 远程升降弓}
source: {standard: DBJ33-FAO, table: B.26.1-7}
duration: 10 min
subjects: [train, platform]
setup:
  - {command: signalling.place_at_platform}
requires:
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.pantographs_up, is: true}
steps:
  - action: {en: Lower the front pantograph from the ATS, zh: 在 ATS 上降前弓}
    do: {command: signalling.lower_pantograph, args: {unit: front}}
    expect:
      - use: pantographs-shown
        prefix: front-down
        with: {front: false, rear: true, state: {en: the front one down and the rear one up, zh: 前弓降、后弓升}}
  - action: {en: Raise it again, zh: 在 ATS 上升前弓}
    do: {command: signalling.raise_pantograph, args: {unit: front}}
    expect:
      - use: pantographs-shown
        prefix: front-up
        first_row: 3
        with: {front: true, rear: true, state: {en: both up, zh: 双弓升起}}
  - action: {en: Lower the rear pantograph from the ATS, zh: 在 ATS 上降后弓}
    do: {command: signalling.lower_pantograph, args: {unit: rear}}
    expect:
      - use: pantographs-shown
        prefix: rear-down
        first_row: 5
        with: {front: true, rear: false, state: {en: the front one up and the rear one down, zh: 前弓升、后弓降}}
  - action: {en: Raise it again, zh: 在 ATS 上升后弓}
    do: {command: signalling.raise_pantograph, args: {unit: rear}}
    expect:
      - use: pantographs-shown
        prefix: rear-up
        first_row: 7
        with: {front: true, rear: true, state: {en: both up, zh: 双弓升起}}
