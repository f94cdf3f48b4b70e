# Platform screen doors. Door N faces door N of the train.
adapter: psd
discipline: psd

points:
  doors_open:
    of: platform
    type: bool
    text: {en: The platform doors in service are open, zh: 在用站台门均已打开}
    text_false: {en: Not all platform doors in service are open, zh: 在用站台门未全部打开}
  doors_closed:
    of: platform
    type: bool
    text: {en: All platform doors are closed and locked, zh: 站台门全部关闭并锁紧}
    text_false: {en: Not all platform doors are closed and locked, zh: 站台门未全部关闭并锁紧}
  door_open:
    of: platform
    type: bool
    args: {door: {type: text}}
    text: {en: Platform door $door is open, zh: $door 号站台门打开}
    text_false: {en: Platform door $door is not open, zh: $door 号站台门未打开}
