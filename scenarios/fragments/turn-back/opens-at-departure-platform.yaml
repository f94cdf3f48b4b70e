fragment: opens-at-departure-platform
args: [within]
expect:
  - id: doors-open
    text: {en: The train doors open, zh: 车门打开}
    point: vehicle.doors_open
    becomes: true
    within: $within
  - id: psd-open
    text: {en: The platform doors open with them, zh: 站台门随之打开}
    point: psd.doors_open
    of: departure
    is: true
    after: doors-open
    within: $door_sync_time
