# Rows 1 to 11, after the handle was pulled in a train that stands between stations.
fragment: release-at-a-stand
expect:
  - {use: release-calls, with: {row: 1}}
  - {use: release-requested, with: {row: 2}}
  - {use: release-on-iscs, first_row: 3}
  - {use: release-on-ats, first_row: 7}
  - {use: release-prompted, with: {row: 9}}
  - {use: release-on-iph, first_row: 10}
