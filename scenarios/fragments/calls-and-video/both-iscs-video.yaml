# The video of a gate or a section, called up at the centre and at the station. `named` is what the caption must say.
fragment: both-iscs-video
args: [row, kind, camera, named]
expect:
  - id: video
    row: $row
    text: {en: The central and the station's ISCS call up the camera there, zh: 中央、车站 ISCS 均弹出该处视频}
    all:
      - {point: "iscs.${kind}_camera", args: {camera: $camera}, is: true}
      - {point: "iscs.local_${kind}_camera", args: {camera: $camera}, is: true}
    within: $video_time
  - id: caption
    row: $row
    text: {en: Its caption names $named and gives the right time, zh: 字幕标明 $named，时间正确}
    all:
      - {point: "iscs.${kind}_caption", is: $named}
      - {point: "iscs.${kind}_caption_offset", between: $caption_clock_error}
    after: video
    within: $response_time
