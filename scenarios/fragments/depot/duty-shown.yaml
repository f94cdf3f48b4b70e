# Both workstations show a duty. `after` names the check that saw where the train is.
fragment: duty-shown
args: [id, row, duty, name, after]
defaults: {within: $response_time}
expect:
  - id: $id
    row: $row
    text: {en: The central and depot ATS show $name, zh: 中央和车场 ATS 均显示$name}
    all:
      - {point: signalling.duty, is: $duty}
      - {point: signalling.local_duty, is: $duty}
    after: $after
    within: $within
