# The line under test: its subjects, and how each point and command is reached.
# 被测线路：有哪些对象，以及各测点、命令如何接入。
name: {en: Simulated line, zh: 仿真线路}

# simulated, lab or live. Simulated results never count on a lab or live site.
# 仿真 simulated、实验室 lab 或现场 live。仿真结果在后两者中不计入。
kind: simulated

# Connections to equipment. A link only reads unless it has `commands: true`.
# 设备连接。未写 `commands: true` 的连接只读。
links:
  sim:
    driver: simulator
    commands: true
    defects: $defects  # faoctl rehearse --list-defects
  # tcms: {driver: http, url: "http://127.0.0.1:8080", poll: 200 ms, timeout: 1 s}

# What is bound here is automatic; all the rest is asked of a person. Without `links` and `bind`, every test is guided.
# 此处绑定的自动执行，其余交由人工。删去 `links` 和 `bind`，即为全程人工引导测试。
bind:
  "*": {link: sim}
  # vehicle.speed: {link: tcms, get: /status, pick: /speed}

# This line's own limits, in place of the library's.
# 本线路的限值，用于覆盖内置默认值。
params: {}  # such as 例如 {example_report_time: 3 s}

# The header, number and signature boxes of printed forms. Changing them affects no result and no signature.
# 表格的表头、编号和签字栏。修改这些内容不影响测试结果和已有签认。
forms:
  owner: ""  # 建设单位
  contractor: ""  # 施工单位
  supervising_engineer: ""  # 监理单位
  contract: ""  # 合同号
  # number:  # 表格编号
  #   procedure: "LT-{table}-{subjects}-{attempt}"
  #   traversal: "BL-{table}"
  #   default: "ZH-{date}"
  # signatures:  # 签字栏
  #   - {label: {en: Contractor, zh: 施工单位}, role: tester}
  #   - {label: {en: Supervising engineer, zh: 监理单位}, role: witness}
  #   - {label: {en: Owner, zh: 建设单位}, role: supervisor}
  #   - {label: {en: Operator, zh: 运营单位}}

# A real line is easier to describe in a workbook: faoctl line-workbook, then faoctl init DIR --from FILE.
# 实际线路用工作簿描述更方便：先 faoctl line-workbook，再 faoctl init 目录 --from 文件。
# Keys other than `id` are attributes, which scenarios and links can use: "http://{train.host}".
# `id` 以外的键为属性，可在场景和连接中引用。
subjects:
$subjects
