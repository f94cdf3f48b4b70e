fragment: resumes-to-mark
args: [row]
steps:
  - action: {en: The train goes on, zh: 列车继续进站}
    expect:
      - id: stops
        row: $row
        text: {en: It runs up to the mark by itself, zh: 列车自行对标停准}
        all:
          - {point: signalling.stopped_at_platform, is: true}
          - {point: signalling.on_mark, is: true}
        within: $run_time
