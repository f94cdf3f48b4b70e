# `kind` is platform, section or depot; `from` is the desk's name.
fragment: video-comes
args: [id, row, desk, from]
defaults: {kind: platform}
steps:
  - action: {en: Call up a camera on $from, zh: 调看摄像头（$from）}
    do: {command: "cctv.call_up_$kind", args: {desk: $desk}}
    expect:
      - {id: $id, row: $row, text: {en: The picture comes up, zh: 画面调出},
         point: "cctv.${kind}_picture", args: {desk: $desk}, becomes: true, within: $video_time}
  - action: {en: Close the picture, zh: 关闭画面}
    do: {command: "cctv.close_$kind", args: {desk: $desk}}
    expect:
      - {id: $id-closed, text: {en: It closes, zh: 画面关闭},
         point: "cctv.${kind}_picture", args: {desk: $desk}, is: false, within: $video_time}
