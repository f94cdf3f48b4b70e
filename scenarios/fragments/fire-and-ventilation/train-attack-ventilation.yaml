# Rows 1 to 4, one kind of attack after another. The last leaves the fire mode on and the smoke doors open.
# The two arguments are the later rows that undo those, counted in the same way.
fragment: train-attack-ventilation
args: [air_reset, smoke_doors]
steps:
  - {use: gas-attack-fans, first_row: 3}
  - use: fire-mode-ordered
    prefix: blast
    with:
      row: 1
      desk: central_iscs
      mode: platform_fire
      action: {en: "Explosion: the centre orders the platform fire mode", zh: 爆炸：中心下发站台火灾模式}
  - {use: air-mode-reset, with: {row: $air_reset}, prefix: blast}
  - use: fire-mode-ordered
    prefix: arson
    with:
      row: 2
      desk: ibp
      mode: platform_fire
      action: {en: "Arson: the station orders that mode on the IBP", zh: 纵火：车站在 IBP 盘上启动该模式}
  - {use: smoke-doors-open, with: {row: $smoke_doors}}
