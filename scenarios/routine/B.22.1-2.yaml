id: B.22.1-2
family: routine
title: {en: Creep mode on each train, zh: 蠕动模式（逐列车）}
source: {standard: DBJ33-FAO, table: B.22.1-2}
note:
  en: The table names a train and one of its ends. That is read as the end that leads, and either will do.
  zh: 原表每行填写车号和一个车端，此处理解为激活端，任选一端即可。
duration: 8 min
subjects: [train, cab, platform]
routine:
  columns:
    - {en: "Emergency brake, shown on the DMI", zh: 紧急制动，DMI 有显示}
    - {en: ATS shows the request to creep, zh: ATS 提示蠕动申请}
    - {en: Brake releases, zh: 紧急制动自动缓解}
    - {en: DMI shows CAM, zh: DMI 显示 CAM}
    - {en: ATS shows creep mode, zh: ATS 显示蠕动模式}
    - {en: "Runs within the limit, with no emergency brake", zh: 限速运行，无紧急制动}
setup:
  - {command: signalling.place_before_platform}
  - {command: signalling.lead_with, args: {cab: $cab}}
requires:
  - {point: signalling.leading_cab, is: $cab}
  - {point: signalling.driving_mode, is: FAM}
  - {point: vehicle.speed, above: 0 km/h}
steps:
  - use: creep-run
    with:
      fault: tcms_link_down
      network: {en: the vehicle and the signalling, zh: 车辆与信号}
