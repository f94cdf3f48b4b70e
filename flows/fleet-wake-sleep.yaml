flow: fleet-wake-sleep
title: {en: Wake the fleet and put it to sleep, zh: 全部列车唤醒与休眠}
checklist: joint-commissioning
cycles: 1 # a round takes the whole fleet, whatever has passed; the command resumes it, and --again begins the next
stages:
  - items: [1]
    scenarios: [B.1.3]
    sections: [wake-up]
    scope:
      - every: train
  - items: [2]
    after: [1]
    scenarios: [B.2.1]
    sections: [sleep]
    scope:
      - every: train
