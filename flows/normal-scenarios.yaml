flow: normal-scenarios
title: {en: Normal operation, zh: 正常场景}
checklist: normal-scenarios
