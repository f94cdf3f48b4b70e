# Rows 1 to 6.
fragment: overspeed-with-driver
args: [mode]
steps:
  - {use: driven-into-section, with: {mode: $mode}}
  - action: {en: Force the train above its limit, zh: 使列车超速}
    do: {command: vehicle.force_overspeed}
    expect:
      - {use: emergency-stop, with: {row: 1, within: $departure_window}}
      - {use: brake-alarmed, with: {row: 2, alarm: overspeed, text: {en: The ATS reports overspeed, zh: ATS 报超速}}}
      - {use: brake-as-overspeed-on-dmi, with: {row: 3}}
      - {use: brake-keeps-both, first_row: 4, with: {mode: $mode}}
      - {use: brake-lifts-at-a-stand, with: {row: 6}}
  - action: {en: Drive on, zh: 继续驾驶}
    do: {command: vehicle.drive_on}
    expect:
      - {use: moves-off, with: {id: runs-on, row: 6, mode: $mode}}
