flood-gate-no-brake: {scenario: B.36.1-1, check: brakes}
flood-gate-lets-train-go: {scenario: B.36.1-1, check: kept}
civil-gate-no-video: {scenario: B.35.1-1, check: video}
caption-clock-adrift: {scenario: B.35.1-1, check: caption}
cross-passage-not-reported: {scenario: D.22.1, check: alarm}
