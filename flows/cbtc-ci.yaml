flow: cbtc-ci
title: {en: "CBTC subsystem tests: interlocking", zh: CBTC 子系统测试：联锁}
checklist: cbtc-ci
