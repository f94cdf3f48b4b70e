# Rows 43 to 49 of E.2.1, in RM or EUM.
fragment: release-on-sight
args: [mode, desk]
steps:
  - {use: release-with-driver-standing, with: {mode: $mode, desk: $desk, alarm_row: 44, prompt_row: 45}}
  - {use: release-decided, with: {desk: $desk, refused_row: 48, walkway_row: 46, far_row: 47, unanswered_row: 49}}
  - {use: release-opens, with: {id: unanswered-far, row: 49, side: far}}
  - {use: release-with-driver-running, prefix: running, with: {desk: $desk, row: 43}}
