id: 5.3.2
family: operation
title: {en: Turning back in the platform, zh: 站前折返}
source: {standard: DBJ33-FAO, table: 5.3.2}
duration: 15 min
note:
  en: >-
    Annex B has no table for this, so the rows are the clause's four points. If no train turns back in a platform on
    this line, list the scenario under not_applicable.
  zh: 附录 B 没有站前折返的测试表，各行对应该条的四项规定。本线若无站前折返，请将本场景列入 not_applicable。
subjects:
  - train
  - {kind: platform, where: {turnback: [front, rear]}}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.assign_train_number, args: {number: $first_train_number}}
  - {command: signalling.plan_train_number, args: {number: $second_train_number}}
requires:
  - {point: signalling.driving_mode, is: FAM}
steps:
  - use: turns-in-platform
