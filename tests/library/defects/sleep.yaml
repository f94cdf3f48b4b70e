sleep-ignores-bypass: {scenario: B.2.2, check: refused}
sleep-drops-pantograph-first: {scenario: B.2.1, check: pantographs-wait}
sleep-cuts-radio: {scenario: B.2.3, check: listening}
sleep-alarm-not-sorted: {scenario: D.60.1, check: signalling-remote-central}
