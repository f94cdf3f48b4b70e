# The two cabs, and the dispatcher's authorisation for fully automatic running.
adapter: signalling

enums:
  driving_mode:
    ATO: {en: ATO (automatic with a driver), zh: ATO（有人自动）}
  brake_reason:
    driver_key: {en: driver's key turned on the move, zh: 运行中打开司机钥匙}
    fao_revoked: {en: area not authorised for FAM, zh: 区域全自动授权取消}

points:
  cab_mode:
    of: train
    type: enum
    values: driving_mode
    args: {cab: {type: text}}
    text: {en: Driving mode of the CC in $cab, zh: $cab 端 CC 的驾驶模式}
  changing_ends:
    of: train
    type: bool
    text: {en: The train is changing ends, zh: 列车正在换端}
    text_false: {en: The train is not changing ends, zh: 列车未在换端}
  train_fao_granted:
    of: train
    type: bool
    text: {en: The train is authorised for FAM, zh: 列车有全自动授权}
    text_false: {en: The train is not authorised for FAM, zh: 列车无全自动授权}
  section_fao_granted:
    of: section
    type: bool
    text: {en: The section is authorised for FAM, zh: 区间有全自动授权}
    text_false: {en: The section is not authorised for FAM, zh: 区间无全自动授权}
  line_fao_granted:
    type: bool
    text: {en: The line-wide authorisation for FAM stands, zh: 全线全自动授权有效}
    text_false: {en: The line-wide authorisation for FAM is revoked, zh: 全线全自动授权已撤销}

commands:
  revoke_train_fao:
    of: train
    text: {en: Revoke the FAM authorisation of train $train on the ATS, zh: 在 ATS 上撤销列车 $train 的全自动授权}
    undo: grant_train_fao
  grant_train_fao:
    of: train
    text: {en: Restore the FAM authorisation of train $train, zh: 恢复列车 $train 的全自动授权}
    readback: {point: train_fao_granted, is: true}
    hazard: true
  revoke_section_fao:
    of: section
    text: {en: Revoke the FAM authorisation of $section on the ATS, zh: 在 ATS 上撤销 $section 的全自动授权}
    undo: grant_section_fao
  grant_section_fao:
    of: section
    text: {en: Restore the FAM authorisation of $section, zh: 恢复 $section 的全自动授权}
    readback: {point: section_fao_granted, is: true}
    hazard: true
  revoke_line_fao:
    text: {en: Revoke the FAM authorisation of all trains on the ATS, zh: 在 ATS 上撤销所有列车的全自动授权}
    undo: grant_line_fao
  grant_line_fao:
    text: {en: Restore the FAM authorisation of all trains, zh: 恢复所有列车的全自动授权}
    readback: {point: line_fao_granted, is: true}
    hazard: true
