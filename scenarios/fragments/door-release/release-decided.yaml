# A request stands on a standing train. It is refused; a second is allowed; a third is left unanswered, and the steps
# end with the walkway side released. `desk` gives the command that answers, and its arguments for each answer.
fragment: release-decided
args: [desk, refused_row, walkway_row, far_row, unanswered_row]
steps:
  - action: {en: Refuse the release, zh: 拒绝解锁}
    do: {command: $desk.answer, args: $desk.refuse}
    expect:
      - {use: refusal-stands, with: {row: $refused_row}}
  - {use: release-stays-locked, with: {id: refused, row: $refused_row, side: walkway}}
  - {use: release-pulled-anew, prefix: second}
  - action: {en: Wait for the prompt, zh: 等待弹窗}
    expect:
      - {use: release-prompted, prefix: second, with: {row: $walkway_row, point: $desk.prompt, args: $desk.args}}
  - action: {en: Allow the release, zh: 同意解锁}
    do: {command: $desk.answer, args: $desk.confirm}
    expect:
      - {use: release-granted, with: {row: $walkway_row}}
  - {use: release-stays-locked, with: {id: far-side, row: $far_row, side: far}}
  - {use: release-opens, with: {id: walkway-side, row: $walkway_row}}
  - {use: release-pulled-anew}
  - action: {en: Leave the prompt unanswered, zh: 不应答弹窗}
    expect:
      - {use: release-times-out, with: {row: $unanswered_row}}
  - {use: release-opens, with: {id: unanswered-opens, row: $unanswered_row}}
