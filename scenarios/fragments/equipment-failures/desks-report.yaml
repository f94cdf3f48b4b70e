# Each of the desks reports the failed equipment. `site` is centre, station, depot or train; `discipline` is that of
# the network manager.
fragment: desks-report
args: [id, row, equipment, desks]
defaults: {site: centre, discipline: telecom}
expect:
  - for_each: $desks
    as: desk
    expect:
      - use: reported-on-$desk
        prefix: $id
        with: {row: $row, site: $site, equipment: $equipment, discipline: $discipline}
