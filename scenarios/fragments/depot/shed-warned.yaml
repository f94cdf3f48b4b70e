# The shed's recorded warning starts, and ends after its set number of plays.
fragment: shed-warned
args: [id, row, message, after]
expect:
  - id: $id
    row: $row
    text: {en: The warning plays throughout the shed, zh: 运用库各处响起预录广播}
    point: pa_pis.depot_announcement
    args: {message: $message}
    is: true
    after: $after
    within: $announcement_time
  - id: $id-plays
    row: $row
    text: {en: It ends after $depot_warning_plays plays, zh: 连播 $depot_warning_plays 遍后结束}
    all:
      - {point: pa_pis.depot_announcement_plays, args: {message: $message}, is: $depot_warning_plays}
      - {point: pa_pis.depot_announcement, args: {message: $message}, is: false}
    after: $id
    within: $depot_warning_time
