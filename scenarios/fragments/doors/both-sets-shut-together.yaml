fragment: both-sets-shut-together
defaults: {within: $door_time}
expect:
  - id: doors-closed
    text: {en: The train doors close, zh: 车门关闭}
    point: vehicle.doors_closed
    becomes: true
    within: $within
  - id: psd-closed
    text: {en: The platform doors close with them, zh: 站台门随之关闭}
    point: psd.doors_closed
    is: true
    after: doors-closed
    within: $door_sync_time
