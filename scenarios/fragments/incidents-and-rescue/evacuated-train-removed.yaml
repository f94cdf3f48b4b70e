# Rows 1 to 4, once the passengers are out of the tunnel.
fragment: evacuated-train-removed
steps:
  - action: {en: Everybody has left the tunnel, zh: 人员全部撤出区间}
    expect:
      - id: all-out
        row: 1
        discipline: operations
        text: {en: The stations make sure of it and tell the dispatcher, zh: 车站核实出清后报告行调}
  - {use: tunnel-fans-stop, with: {row: 1}}
  - {use: driver-takes-over, with: {row: 2, mode: CM}}
  - action: {en: Only then do the stations turn their SPKS off, zh: 此后两端车站才复位 SPKS}
    do:
      - {command: signalling.reset_spks}
      - {command: signalling.reset_spks, of: rear_spks}
    expect:
      - id: unprotected
        row: 2
        text: {en: Both areas leave the ATS, zh: ATS 上两处防护均撤除}
        all:
          - {point: signalling.spks_area_shown, becomes: false}
          - {point: signalling.spks_area_shown, of: rear_spks, becomes: false}
        within: $alarm_time
  - action: {en: Release the brake and drive to $platform as the dispatcher orders, zh: 缓解制动，按行调命令驾驶至 $platform}
    do:
      - {command: signalling.release_remote_brake}
      - {command: vehicle.drive_on}
    expect:
      - id: driven
        row: 3
        text: {en: The driver brings the train in, zh: 司机将列车开进站}
        point: signalling.stopped_at_platform
        becomes: true
        within: $slow_run_time
  - {use: both-tracks-released, with: {row: 4}}
