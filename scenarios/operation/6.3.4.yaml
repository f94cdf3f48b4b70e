id: 6.3.4
family: operation
title: {en: Reaction to a control command, zh: 控制命令反应时间}
source: {standard: DBJ33-FAO, table: 6.3.4}
duration: 10 min
subjects: [platform]
setup:
  - {command: signalling.clear_platform}
requires:
  - {point: signalling.interlocking_holds, is: false}
steps:
  - for_each:
      - {id: hold, command: signalling.hold_platform, state: true, action: {en: Hold, zh: 设置扣车}}
      - {id: release, command: signalling.release_platform, state: false, action: {en: Release, zh: 取消扣车}}
    as: order
    steps:
      - action: {en: $order.action $platform from the ATS, zh: 在 ATS 上对 $platform $order.action}
        do: {command: $order.command}
        expect:
          - id: ${order.id}-sent
            text: {en: The order leaves the ATS, zh: 命令由 ATS 发出}
            point: signalling.hold_order_sent
            becomes: $order.state
            within: $response_time
          - id: ${order.id}-applied
            text: {en: The interlocking acts on it in time, zh: 联锁按时执行}
            point: signalling.interlocking_holds
            becomes: $order.state
            after: ${order.id}-sent
            within: $command_reaction_time
            indicator: command_reaction
