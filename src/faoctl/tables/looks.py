"""What the look of a cell may say beyond its text: that it is struck out, or red."""

from __future__ import annotations

from colorsys import rgb_to_hsv
from enum import Flag, auto
from xml.etree.ElementTree import Element

_RED_IN_THE_PALETTE = ("2", "10", "16", "37")


class Look(Flag):
    """How a cell, or some of its text, stands out."""

    PLAIN = 0
    STRUCK = auto()
    RED_TEXT = auto()
    RED_FILL = auto()


def looks_of_styles(styles: Element) -> list[Look]:
    """By the number of a cell's style."""
    fonts = dict(enumerate(map(_of_font, styles.iterfind("{*}fonts/{*}font"))))
    fills = dict(enumerate(map(_of_fill, styles.iterfind("{*}fills/{*}fill"))))
    return [
        fonts.get(int(style.get("fontId", 0)), Look.PLAIN) | fills.get(int(style.get("fillId", 0)), Look.PLAIN)
        for style in styles.iterfind("{*}cellXfs/{*}xf")
    ]


def look_of_runs(text: Element) -> Look:
    """Of a string whose parts have fonts of their own."""
    look = Look.PLAIN
    for font in text.iterfind(".//{*}rPr"):
        look |= _of_font(font)
    return look


def _of_font(font: Element) -> Look:
    struck = any(each.get("val") not in ("0", "false") for each in font.iterfind("{*}strike"))
    red = any(map(_is_red, font.iterfind("{*}color")))
    return (Look.STRUCK if struck else Look.PLAIN) | (Look.RED_TEXT if red else Look.PLAIN)


def _of_fill(fill: Element) -> Look:
    colours = fill.iterfind("{*}patternFill[@patternType='solid']/{*}fgColor")
    return Look.RED_FILL if any(map(_is_red, colours)) else Look.PLAIN


def _is_red(colour: Element) -> bool:
    """From pink to dark red. A colour of the theme is not looked up."""
    try:
        red, green, blue = bytes.fromhex(colour.get("rgb", "")[-6:])
    except ValueError:
        return colour.get("indexed") in _RED_IN_THE_PALETTE
    hue, saturation, value = rgb_to_hsv(red / 255, green / 255, blue / 255)
    return not 0.04 < hue < 0.93 and saturation > 0.15 and value > 0.4
