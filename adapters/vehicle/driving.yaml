# What a driver does, after the key and `signalling.select_mode`.
adapter: vehicle

enums:
  vehicle_switch:
    far_driver_key: {en: driver's key on in the rear cab, zh: 非激活端司机钥匙打开}

commands:
  drive_on:
    of: train
    text: {en: Drive on to the next platform or the end of the route, zh: 人工驾驶至下一站台或进路终点}
    hazard: true
  open_doors_from_cab:
    of: train
    text: {en: Open the train and platform doors from the cab, zh: 在司机室打开车门和站台门}
  drive_through:
    of: [train, platform]
    text: {en: "Drive through $platform without stopping, to the platform after it", zh: 人工驾驶通过 $platform，至其后一站停车}
    hazard: true
