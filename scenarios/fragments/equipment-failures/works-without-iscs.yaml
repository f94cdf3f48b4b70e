# Rows 1 to 4: what the dispatchers use while the central ISCS is out.
fragment: works-without-iscs
steps:
  - action: {en: Look at the ATS and at the station's ISCS, zh: 查看 ATS 和车站 ISCS}
    expect:
      - id: ats
        row: 1
        text: {en: The ATS shows the line and the train live, zh: ATS 实时显示线路和列车}
        all:
          - {point: systems.centre_shown, args: {desk: central_ats}, is: true}
          - {point: systems.train_shown, args: {desk: central_ats}, is: true}
        for: $watch_time
      - {use: local-links-up, with: {id: station, row: 4, desk: local_iscs, on: {en: its own ISCS, zh: 车站 ISCS}}}
  - {use: train-hears, with: {id: announcement, row: 2, desk: iph, from: {en: the IPH desk, zh: IPH 终端}}}
  - {use: intercom-works, with: {id: intercom, row: 2}}
  - {use: video-comes, with: {id: video, row: 3, desk: central_cctv, from: {en: the CCTV desk, zh: CCTV 终端}}}
