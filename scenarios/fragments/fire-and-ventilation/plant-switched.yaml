fragment: plant-switched
args: [id, row, state, text]
expect:
  - {id: $id, row: $row, text: $text, point: iscs.station_plant, args: {state: $state}, becomes: true, within: $plant_time}
