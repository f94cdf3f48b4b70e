fragment: unaffected-until
args: [row, until]
expect:
  - id: unaffected
    row: $row
    text: {en: It stays in FAM with no emergency brake, zh: 全程保持 FAM，无紧急制动}
    all:
      - {point: signalling.driving_mode, is: FAM}
      - {point: signalling.emergency_brake, is: false}
    until: $until
