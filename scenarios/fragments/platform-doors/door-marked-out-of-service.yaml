fragment: door-marked-out-of-service
args: [lamp_row, display_row]
expect:
  - id: red-lamp
    row: $lamp_row
    text: {en: The lamp over train door $door turns red, zh: $door 号车门上方亮红灯}
    point: vehicle.door_lamp
    args: {door: $door}
    becomes: red
    within: $response_time
  - id: display
    row: $display_row
    text: {en: The display over it says that it is out of service, zh: 门上屏幕提示该门停用}
    point: pa_pis.door_display
    args: {message: door_out_of_service, door: $door}
    becomes: true
    within: $announcement_time
