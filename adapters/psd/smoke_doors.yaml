# The platform doors that open to let smoke into the trackway's extract.
adapter: psd

points:
  smoke_doors_open:
    of: platform
    type: bool
    text: {en: The smoke doors are open, zh: 排烟门已打开}
    text_false: {en: The smoke doors are not open, zh: 排烟门未打开}
  smoke_doors_closed:
    of: platform
    type: bool
    text: {en: The smoke doors are closed and locked, zh: 排烟门已关闭锁紧}
    text_false: {en: The smoke doors are not closed and locked, zh: 排烟门未关闭锁紧}

commands:
  open_smoke_doors:
    of: platform
    text: {en: Guard the smoke doors of $platform and open them from the IBP, zh: 派人看守 $platform 的排烟门，在 IBP 盘上将其打开}
    undo: close_smoke_doors
    hazard: true
  close_smoke_doors:
    of: platform
    text: {en: Close the smoke doors of $platform from the IBP, zh: 在 IBP 盘上关闭 $platform 的排烟门}
    readback: {point: smoke_doors_closed, is: true}
