# Rows 1 to 4: the high-speed breakers are opened and closed from the ATS.
fragment: breakers-cycle
steps:
  - for_each:
      - {id: opened, command: signalling.open_breakers, closed: false, train_row: 1, ats_row: 2,
         action: {en: Open the high-speed breakers from the ATS, zh: 在 ATS 上分高断}, state: {en: open, zh: 断开}}
      - {id: closed, command: signalling.close_breakers, closed: true, train_row: 3, ats_row: 4,
         action: {en: Close them from the ATS, zh: 在 ATS 上合高断}, state: {en: closed, zh: 闭合}}
    as: order
    steps:
      - action: $order.action
        do: {command: $order.command}
        expect:
          - id: $order.id
            row: $order.train_row
            text: {en: The train shows every breaker $order.state, zh: 车辆显示全部高断$order.state}
            all:
              - {point: vehicle.breaker_closed, args: {unit: front}, is: $order.closed}
              - {point: vehicle.breaker_closed, args: {unit: rear}, is: $order.closed}
            within: $high_voltage_time
          - id: ${order.id}-shown
            row: $order.ats_row
            text: {en: The ATS shows every breaker $order.state, zh: ATS 显示全部高断$order.state}
            all:
              - {point: signalling.breaker_closed, args: {unit: front}, is: $order.closed}
              - {point: signalling.breaker_closed, args: {unit: rear}, is: $order.closed}
            within: $high_voltage_time
