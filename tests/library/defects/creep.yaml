creep-too-fast: {scenario: B.22.1-1, check: cc-slow}
creep-closes-doors: {scenario: B.22.1-1, check: cc-held}
brake-network-unnoticed: {scenario: B.22.1-1, check: brake-brakes}
