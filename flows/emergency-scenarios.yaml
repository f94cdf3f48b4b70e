flow: emergency-scenarios
title: {en: Emergencies, zh: 应急场景}
checklist: emergency-scenarios
