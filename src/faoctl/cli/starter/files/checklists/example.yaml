# A checklist says which scenarios are due on which subjects. 检查表规定哪些场景须在哪些对象上完成。
checklist: example
title: {en: Example checklist, zh: 示例检查表}
items:
  - id: E1
    title: {en: Door bypass, zh: 车门旁路}
    disciplines: [vehicle]
    scenarios: [example]
    scope: [{every: train}]
