# Rows 1 to 3. `place` is platform or depot.
fragment: every-microphone-works
args: [place]
steps:
  - use: $place-hears
    with: {id: by-iscs, row: 1, microphone: local_iscs, from: {en: the local ISCS, zh: 本地 ISCS}}
  - use: $place-hears
    with: {id: by-box, row: 2, microphone: backup_box, from: {en: the backup PA box, zh: 后备广播盒}}
  - use: $place-hears
    with: {id: direct, row: 3, microphone: direct, from: {en: the emergency direct PA, zh: 应急直通广播}}
