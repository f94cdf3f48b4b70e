flow: response-times
title: {en: Response times, zh: 响应时间}
checklist: response-times
