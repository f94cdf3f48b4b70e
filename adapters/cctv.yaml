# Video that somebody calls up at a desk. What the ISCS shows by itself is in its own adapter.
adapter: cctv
discipline: telecom

enums:
  camera:
    saloon: {en: saloon camera, zh: 客室摄像头}

points:
  train_picture:
    of: train
    type: bool
    args: {desk: {type: enum, values: desk}, car: {type: text}, camera: {type: text}}
    text: {en: The $desk shows camera $camera of car $car of train $train, zh: $desk 有画面：列车 $train 第 $car 节车 $camera 号摄像头}
    text_false:
      en: The $desk does not show camera $camera of car $car of train $train
      zh: $desk 无画面：列车 $train 第 $car 节车 $camera 号摄像头
  platform_picture:
    of: platform
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows a camera of $platform, zh: $desk 有画面：$platform 的摄像头}
    text_false: {en: The $desk does not show a camera of $platform, zh: $desk 无画面：$platform 的摄像头}
  section_picture:
    of: section
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows the camera on the points in $section, zh: $desk 有画面：$section 岔区的摄像头}
    text_false: {en: The $desk does not show the camera on the points in $section, zh: $desk 无画面：$section 岔区的摄像头}
  depot_picture:
    of: depot
    type: bool
    args: {desk: {type: enum, values: desk}}
    text: {en: The $desk shows a camera of $depot, zh: $desk 有画面：$depot 的摄像头}
    text_false: {en: The $desk does not show a camera of $depot, zh: $desk 无画面：$depot 的摄像头}

commands:
  call_up_train:
    of: train
    args: {desk: {type: enum, values: desk}, car: {type: text}, camera: {type: text}}
    text: {en: Call up camera $camera of car $car of train $train on the $desk, zh: 在 $desk 上调看：列车 $train 第 $car 节车 $camera 号摄像头}
    undo: close_train
  close_train:
    of: train
    args: {desk: {type: enum, values: desk}}
    text: {en: Close the video of $train on the $desk, zh: 在 $desk 上关闭 $train 的画面}
  call_up_platform:
    of: platform
    args: {desk: {type: enum, values: desk}}
    text: {en: Call up a camera of $platform on the $desk, zh: 在 $desk 上调看：$platform 的摄像头}
    undo: close_platform
  close_platform:
    of: platform
    args: {desk: {type: enum, values: desk}}
    text: {en: Close the video of $platform on the $desk, zh: 在 $desk 上关闭 $platform 的画面}
  call_up_section:
    of: section
    args: {desk: {type: enum, values: desk}}
    text: {en: Call up the camera on the points in $section on the $desk, zh: 在 $desk 上调看：$section 岔区的摄像头}
    undo: close_section
  close_section:
    of: section
    args: {desk: {type: enum, values: desk}}
    text: {en: Close the video of $section on the $desk, zh: 在 $desk 上关闭 $section 的画面}
  call_up_depot:
    of: depot
    args: {desk: {type: enum, values: desk}}
    text: {en: Call up a camera of $depot on the $desk, zh: 在 $desk 上调看：$depot 的摄像头}
    undo: close_depot
  close_depot:
    of: depot
    args: {desk: {type: enum, values: desk}}
    text: {en: Close the video of $depot on the $desk, zh: 在 $desk 上关闭 $depot 的画面}
