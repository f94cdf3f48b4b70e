# Judges the emergency brake trials (VI-A.3) from a recorder's logs. The logs are made up. See docs/cbtc.md.
name: Recorder example
kind: lab
subjects:
  train: [0X001, 0X002]
  cab: [TC1, TC2]

links:
  # The recorder samples fast just after its trigger, and once a second otherwise.
  recorder: {driver: replay, file: "logs/{train}-{cab}.csv", max_gap: 1.5 s}

bind:
  # Wires, in volts. The adapter knows that the command is active at 0 and the feedback at 1.
  vi.emergency_brake_command: {link: recorder, signal: EB_CMD, logic: 25 V to 77 V}
  vi.emergency_brake_applied: {link: recorder, signal: "EB_FB_{relay}", logic: 25 V to 77 V}

  vi.tractive_effort: {link: recorder, signal: traction}
  vi.emergency_effort: {link: recorder, signal: cylinder, scale: 0.25}  # 400 kPa is 100 %
  vi.speed: {link: recorder, signal: speed}
  vi.load: {link: recorder, signal: trial}

  # Where the log shows each command of the scenario, and each undo.
  vi.run_up: {link: recorder, signal: trial, becomes: "{load}", when: {state: motoring}}
  vi.stop_train: {link: recorder, signal: trial, becomes: idle}
  vi.assert_output: {link: recorder, signal: EB_CMD, logic: 25 V to 77 V, becomes: 0, when: {output: emergency_brake}}
  vi.withdraw_output: {link: recorder, signal: EB_CMD, logic: 25 V to 77 V, becomes: 1, when: {output: emergency_brake}}
