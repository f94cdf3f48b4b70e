# Results count only for this name and kind, so settle the name before the first test.
# 测试结果只对此名称和类型有效，请在首次测试前定好名称。
name: $name
kind: live

# The line, from which the platforms, tracks, doors and the rest follow. `faoctl validate` says what is missing.
# 线路描述；站台、股道、车门等对象由此推出。`faoctl validate` 会列出还缺什么。
line:
  file: $file
$rest
# Nothing is connected, so a person is guided through every test. To connect equipment, add `links` and `bind`.
# 未连接任何设备，所有测试均由人工引导执行。如需接入设备，请添加 `links` 和 `bind`。

# This line's own limits, in place of the library's.
# 本线路的限值，用于覆盖内置默认值。
params: {}  # such as 例如 {alarm_time: 3 s}

$forms
