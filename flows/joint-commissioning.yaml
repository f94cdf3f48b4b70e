flow: joint-commissioning
title: {en: Joint commissioning, zh: 联动调试}
checklist: joint-commissioning
stages:
  - items: [1]
  # These are about the line and its plant, or run alone, so they wait for no train.
  - items: [13, 34, 35, 42, 43]
  # A train that cannot be woken is of no use to any other test.
  - items: rest
    after: [1]
