fragment: exit-stays-closed-after-reset
steps:
  - action: {en: Reset the emergency stop, zh: 复位急停}
    do: {command: signalling.reset_emergency_stop}
    expect:
      - id: stays-closed
        text: {en: With the button reset the signal stays at stop, zh: 急停复位后信号仍不开放}
        all:
          - {point: signalling.emergency_stop_pressed, is: false}
          - {point: signalling.exit_signal_clear, is: false}
        within: $response_time
        for: $watch_time
