obstacle-no-brake: {scenario: B.20.1-1, check: brakes}
obstacle-no-video: {scenario: B.20.1-1, check: video}
dmi-hides-brake: {scenario: B.20.1-1, check: dmi}
fire-does-not-hold: {scenario: B.32.1-1, check: held}
fire-air-keeps-running: {scenario: B.32.1-2, check: air-off}
fire-wrong-camera: {scenario: B.32.1-1, check: video}
