name: Line 5
kind: lab
subjects:
  train: [0101, 0102, 0103]
