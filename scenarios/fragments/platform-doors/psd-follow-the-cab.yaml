fragment: psd-follow-the-cab
args: [mode]
steps:
  - {use: stops-short-of-window, prefix: short}
  - {use: open-button-refused, prefix: short}
  - {use: open-button-refused, prefix: short-off-side, with: {side: $off_side, name: {en: off side, zh: 非站台侧}}}
  - {use: driven-onto-mark, with: {mode: $mode}}
  - {use: open-button-refused, prefix: off-side, with: {side: $off_side, name: {en: off side, zh: 非站台侧}}}
  - {use: opened-from-cab}
  - {use: closed-from-cab}
  - {use: routed-out-of-platform, with: {mode: $mode}}
  - {use: open-button-refused, prefix: leaving}
