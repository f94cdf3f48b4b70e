flow: cbtc-atp
title: {en: "CBTC subsystem tests: ATP", zh: CBTC 子系统测试：ATP}
checklist: cbtc-atp
