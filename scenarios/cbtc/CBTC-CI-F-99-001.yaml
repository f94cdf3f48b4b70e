id: CBTC-CI-F-99-001
family: cbtc
title: {en: No route into an SPKS area, zh: SPKS 防护区域不能办理进路}
source: {standard: CAMET-CI, item: CBTC-CI-F-99, case: CBTC-CI-F-99-001, class: III}
subjects:
  - {kind: spks, where: {area: mainline}}
  - {kind: section, from: spks.section}
  - {kind: platform, from: spks.platform}
duration: 6 min
setup:
  - {command: signalling.clear_section}
  - {command: signalling.clear_platform}
  - {command: signalling.activate_spks}
requires:
  - {point: signalling.spks_area_shown, is: true, within: $response_time}
steps:
  - use: section-route-refused
    with:
      cure: {en: Reset the SPKS, zh: 复位 SPKS}
      restore: signalling.reset_spks
      point: signalling.spks_area_shown
      safe: false
