# A flow says which items of a checklist a campaign runs. 流程规定一次批量测试执行检查表中的哪些项目。
# faoctl campaign example --tester NAME
flow: example
title: {en: Example campaign, zh: 示例批量测试}
checklist: example
