id: 6.3.5
family: operation
title: {en: Response of monitor and keyboard, zh: 画面调用与键盘响应时间}
source: {standard: DBJ33-FAO, table: 6.3.5}
duration: 10 min
note:
  en: Film the hand and the screen together at 50 frames a second or more, and count frames. Type the longest of five tries.
  zh: 以每秒 50 帧以上同时拍摄操作和屏幕，按帧数计时；填写五次中的最长值。
steps:
  - action: {en: Call up another picture on a dispatcher's monitor, zh: 在调度员监视器上调出另一幅画面}
    expect:
      - id: picture
        discipline: signalling
        text: {en: Time from the click until the picture is whole, zh: 从点击到画面完整显示的时间}
        at_most: $picture_call_time
        indicator: picture_call
  - action: {en: Type into a search field of that workstation, zh: 在该工作站的查询框中键入字符}
    expect:
      - id: keyboard
        discipline: signalling
        text: {en: Time from the key until the screen answers, zh: 从按键到屏幕响应的时间}
        at_most: $keyboard_time
        indicator: keyboard
