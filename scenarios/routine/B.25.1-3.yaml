id: B.25.1-3
family: routine
title: {en: Each camera of a train on the ISCS, zh: 远程调用车载视频（逐摄像头）}
source: {standard: DBJ33-FAO, table: B.25.1-3}
note:
  en: Call up every camera of every car. The parameters video_cars and saloon_cameras list them.
  zh: 逐节车厢、逐个摄像头调看；车厢号和摄像头号由参数 video_cars、saloon_cameras 给出。
duration: 15 min
subjects: [train]
params:
  video_cars:
    default: [1, 2, 3, 4, 5, 6]
    text: {en: The cars of a train, zh: 列车的车厢号}
    source: faoctl sample; set the site's formation
  saloon_cameras:
    default: [1, 2, 3, 4, 5, 6, 7, 8]
    text: {en: The cameras of a car, zh: 每节车的摄像头号}
    source: DBJ33-FAO table B.25.1-3
routine:
  round: train
  summary: B.25.1-2
  columns:
    - {en: "Picture, with train, car and time", zh: 画面及车号、车厢号、时间}
steps:
  # The train changes from one subject of the round to the next, so it is not readied in a setup.
  - action: {en: Put train $train into service, zh: 使列车 $train 上线运行}
    do: {command: signalling.place_running}
  - for_each: $video_cars
    as: car
    independent: true
    steps:
      - for_each: $saloon_cameras
        as: camera
        steps:
          - action:
              en: On the ISCS, call up camera $camera of car $car
              zh: 在 ISCS 上调看第 $car 节车 $camera 号摄像头
            do: {command: cctv.call_up_train, args: {desk: central_iscs, car: $car, camera: $camera}}
            expect:
              - id: car-$car-$camera
                row: 1
                discipline: iscs
                text:
                  en: Camera $camera of car $car shows, with the right train, car and time in its caption
                  zh: 第 $car 节车 $camera 号摄像头有画面，车号、车厢号、时间正确
                all:
                  - {point: cctv.train_picture, args: {desk: central_iscs, car: $car, camera: $camera}, is: true}
                  - {point: iscs.video_caption_train, is: $train}
                  - {point: iscs.video_caption_car, is: $car}
                  - {point: iscs.video_caption_offset, between: $caption_clock_error}
                within: $video_time
  - action: {en: Close the picture, zh: 关闭画面}
    do: {command: cctv.close_train, args: {desk: central_iscs}}
