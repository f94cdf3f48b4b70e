# The lighting and the traction power of a tunnel.
adapter: iscs

points:
  tunnel_lights_on:
    of: section
    type: bool
    text: {en: The lights of $section are on, zh: $section 的隧道照明已开}
    text_false: {en: The lights of $section are not on, zh: $section 的隧道照明未开}
  section_live:
    of: section
    type: bool
    text: {en: The power desk shows the overhead line of $section live, zh: 电调界面显示 $section 接触网带电}
    text_false: {en: The power desk does not show the overhead line of $section live, zh: 电调界面未显示 $section 接触网带电}

commands:
  light_tunnel: {of: section, text: {en: Switch the lights of $section on, zh: 开启 $section 的隧道照明}, undo: darken_tunnel}
  darken_tunnel:
    of: section
    text: {en: Switch the lights of $section off, zh: 关闭 $section 的隧道照明}
    readback: {point: tunnel_lights_on, is: false}
  cut_traction_power:
    of: section
    text: {en: Switch off the overhead line of $section, zh: 对 $section 接触网停电}
    undo: restore_traction_power
    hazard: true
  restore_traction_power:
    of: section
    text: {en: Make sure that $section is clear of people and earths and switch it on, zh: 确认 $section 人员撤离、地线拆除后送电}
    readback: {point: section_live, is: true}
    hazard: true
