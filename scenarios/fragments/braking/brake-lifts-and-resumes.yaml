# After overspeed.
fragment: brake-lifts-and-resumes
args: [row, run_row]
defaults: {mode: FAM}
expect:
  - {use: brake-lifts-at-a-stand, with: {row: $row}}
  - id: runs-on
    row: $run_row
    text: {en: The train runs on in $mode, zh: 列车以 $mode 继续运行}
    all:
      - {point: signalling.driving_mode, is: $mode}
      - {point: vehicle.speed, above: 5 km/h}
    after: released
    within: $departure_window
