# The gate before anybody goes on the track: the run ends unless `spks` is proved. `desk` is the ATS's point.
fragment: track-protected
defaults: {id: in-force, desk: signalling.spks_area_shown}
expect:
  - id: $id
    text: {en: The protection of $spks is in force before anybody enters, zh: 人员进入前，$spks 的防护已生效}
    all:
      - {point: signalling.spks_active, is: true}
      - {point: $desk, is: true}
    within: $alarm_time
    critical: true
