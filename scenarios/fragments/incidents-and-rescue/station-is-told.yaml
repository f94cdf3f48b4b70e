fragment: station-is-told
args: [row]
steps:
  - action: {en: The station announces the evacuation and puts it on the displays, zh: 车站广播疏散并发布 PIS 信息}
    do:
      - {command: pa_pis.speak_on_platform, args: {microphone: local_iscs}}
      - {command: pa_pis.send_platform_text, args: {desk: local_iscs, text: $emergency_text}}
    expect:
      - id: station-hears
        row: $row
        text: {en: The announcement plays on $platform, zh: $platform 播出该广播}
        point: pa_pis.platform_announcement
        args: {message: live}
        becomes: true
        within: $announcement_time
      - id: station-reads
        row: $row
        text: {en: Its displays show the text, zh: 站台屏幕显示该信息}
        point: pa_pis.platform_text
        becomes: $emergency_text
        within: $announcement_time
