fragment: video-fails
args: [id, row, desk, from]
defaults: {kind: platform}
steps:
  - action: {en: Call up a camera on $from, zh: 调看摄像头（$from）}
    do: {command: "cctv.call_up_$kind", args: {desk: $desk}}
    expect:
      - {id: $id, row: $row, text: {en: No picture comes, zh: 调不出画面},
         point: "cctv.${kind}_picture", args: {desk: $desk}, is: false, for: $video_time}
