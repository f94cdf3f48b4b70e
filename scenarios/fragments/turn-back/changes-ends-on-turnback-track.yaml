fragment: changes-ends-on-turnback-track
args: [mode]
steps:
  - {use: onto-turnback-track, with: {mode: $mode}}
  - {use: cab-given-up}
  - {use: far-cab-taken, with: {level: CBTC}}
