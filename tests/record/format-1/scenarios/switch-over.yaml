id: switch-over
family: fault
title: Switch the control centre over
exclusive: true
steps:
  - {action: Look, expect: [{id: seen, text: It has switched}]}
