flow: soak
title: {en: Wake-up and sleep soak, zh: 唤醒休眠循环试验}
checklist: joint-commissioning
cycles: 10 # per train; --cycles overrides it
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
