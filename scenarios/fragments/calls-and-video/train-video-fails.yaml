fragment: train-video-fails
args: [id, row]
steps:
  - action: {en: Call up the train's video on the central ISCS, zh: 在中央 ISCS 上调看该车视频}
    do: {command: cctv.call_up_train, args: {desk: central_iscs, car: 1, camera: 1}}
    expect:
      - {id: $id, row: $row, text: {en: No picture comes, zh: 调不出画面},
         point: cctv.train_picture, args: {desk: central_iscs, car: 1, camera: 1}, is: false, for: $video_time}
