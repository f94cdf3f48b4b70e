id: VI-A.1
family: cbtc
title: {en: "Vehicle interface: paired relays", zh: 车辆接口：双路继电器时差}
source: {standard: CAMET-04011.3, table: "A.1"}
duration: 45 min
subjects: [train, cab]
note:
  en: Needs a recorder on both relays of each vital input. Chock the train before its holding brake is released. Waive an input that has one contact or is not used.
  zh: 须用记录仪同时采集各安全输入的两路继电器。缓解保持制动前先做好防溜。单触点或未选用的输入按不适用处理。
setup: {command: vi.prepare}
steps:
  - {use: vi-vital-inputs, with: {check: vi-relay-pair}}
