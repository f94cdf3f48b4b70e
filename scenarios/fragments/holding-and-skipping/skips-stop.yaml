fragment: skips-stop
args: [row]
expect:
  - id: runs-on
    row: $row
    text: {en: The train runs on to $ahead, zh: 列车驶抵 $ahead}
    point: signalling.stopped_at_platform
    of: ahead
    becomes: true
    within: $run_time
  - id: no-stop
    row: $row
    text: {en: Its doors stay closed on the way, zh: 途中不开车门}
    point: vehicle.doors_closed
    is: true
    until: runs-on
  - id: told
    row: $row
    text: {en: Passengers hear and read that the stop is skipped, zh: 车内广播和屏幕告知跳停}
    all:
      - {point: pa_pis.train_announcement, args: {message: stop_skipped}, is: true}
      - {point: pa_pis.train_display, args: {message: stop_skipped}, is: true}
    within: $announcement_time
