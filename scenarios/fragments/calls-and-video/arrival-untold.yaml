# The train runs in, and one of the platform's means of telling passengers stays silent. Needs the check `stops`.
fragment: arrival-untold
args: [id, row, point, text]
expect:
  - {id: $id, row: $row, text: $text, point: $point, args: {message: arriving}, is: false, until: stops}
