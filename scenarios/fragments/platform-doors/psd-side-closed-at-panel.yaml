# `panel` is `psl` or `ibp`, and `name` what people call it.
fragment: psd-side-closed-at-panel
args: [case, row, panel, name]
steps:
  - {use: psd-side-stands-open, with: {case: $case, row: $row}}
  - action: {en: Close the doors from the $name, zh: 用 $name 关门}
    do: {command: psd.operate_panel, args: {panel: $panel, order: close}}
    expect:
      - {use: psd-loop-made, with: {row: $row}}
      - id: all-shut
        row: $row
        text: {en: Every platform door closes, zh: 站台门全部关上}
        point: psd.doors_closed
        becomes: true
        within: $door_time
