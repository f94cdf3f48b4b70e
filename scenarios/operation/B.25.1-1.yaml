id: B.25.1-1
family: operation
title: {en: Calling up a train's video, zh: 远程调用车载视频图像}
source: {standard: DBJ33-FAO, table: B.25.1-1}
note:
  en: Every camera of every car is called up, as form B.25.1-3 asks. Two parameters list them.
  zh: 按表 B.25.1-3 逐车逐个摄像头调看；车厢号和摄像头号由两个参数给出。
duration: 25 min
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
setup:
  - {command: signalling.place_running}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - for_each: $video_cars
    as: car
    independent: true
    steps:
      - for_each: $saloon_cameras
        as: camera
        steps:
          - action: {en: Call up camera $camera of car $car on the ISCS, zh: 在 ISCS 上调看第 $car 节车 $camera 号摄像头}
            do: {command: cctv.call_up_train, args: {desk: central_iscs, car: $car, camera: $camera}}
            expect:
              - id: car-$car-$camera
                row: 1
                discipline: iscs
                text: {en: "Its video comes up, captioned with the right train, car and time", zh: 画面调出，字幕中的车号、车厢号、时间正确}
                all:
                  - {point: cctv.train_picture, args: {desk: central_iscs, car: $car, camera: $camera}, is: true}
                  - {point: iscs.video_caption_train, is: $train}
                  - {point: iscs.video_caption_car, is: $car}
                  - {point: iscs.video_caption_offset, between: $caption_clock_error}
                within: $video_time
      - action: {en: Look through the pictures of car $car, zh: 查看第 $car 节车的各路画面}
        expect:
          - id: car-$car-seen
            row: 1
            discipline: iscs
            text: {en: "They are clear, moving pictures of that car", zh: 画面清晰、连续，确为该节车厢}
