occupancy-slow: {scenario: 6.3.7, check: occupied}
indication-slow: {scenario: 6.3.6, check: shown}
