# The display over each train door.
adapter: pa_pis

enums:
  message:
    door_out_of_service: {en: this door is out of service, zh: 此门暂停服务}

points:
  door_display:
    of: train
    type: bool
    discipline: vehicle
    args: {message: {type: enum, values: message}, door: {type: text}}
    text: {en: "The display over train door $door shows: $message", zh: $door 号车门上方的屏幕显示：$message}
    text_false: {en: "The display over train door $door does not show: $message", zh: $door 号车门上方的屏幕未显示：$message}
