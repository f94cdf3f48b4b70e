wash-too-fast: {scenario: B.8.1, check: speed}
wash-air-conditioning-on: {scenario: B.8.2, check: air-off}
wash-skips-rear: {scenario: B.8.1, check: rear}
wash-ignores-mode: {scenario: B.8.3, check: no-end-wash}
wash-fault-no-brake: {scenario: D.58.1, check: fault-brakes}
wash-route-unchecked: {scenario: D.58.1, check: no-route}
