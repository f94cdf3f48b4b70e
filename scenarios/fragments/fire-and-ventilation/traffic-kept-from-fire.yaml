# Rows 1 to 3. The train waits at `origin`, before the station that burns.
fragment: traffic-kept-from-fire
steps:
  - {use: held-behind, with: {row: 1}}
  - {use: skip-ordered, with: {row: 2, at: platform, name: $platform}}
  - {use: train-is-told, with: {row: 3}}
