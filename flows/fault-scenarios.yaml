flow: fault-scenarios
title: {en: Operation with faults, zh: 故障场景}
checklist: fault-scenarios
