"""A Word document with a form to a page.

Tables are written as XML: through python-docx's objects each merged cell would search its whole table.
"""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO
from xml.sax.saxutils import escape

from docx import Document
from docx.enum.section import WD_ORIENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from faoctl.log import logged
from faoctl.reports.formats import picture
from faoctl.reports.layout import INK, QUIET, RULE, TINT, TONES, Cell, Grid, Paragraph, Sheet, say
from faoctl.reports.model import Report
from faoctl.reports.photos import Turn, without_turn
from faoctl.text import Lang, Text

SUFFIX = ".docx"
MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

_MARGIN = 12  # mm
_CENTRED = '<w:jc w:val="center"/>'
_KEEP = "<w:keepNext/>"
_SIDES = ("top", "left", "bottom", "right", "insideH", "insideV")
_TABLE = (
    '<w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>'
    + "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{RULE}"/>' for side in _SIDES)
    + '</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>'
    + "".join(f'<w:{side} w:w="{room}" w:type="dxa"/>' for side, room in zip(_SIDES, (25, 55, 25, 55), strict=False))
    + "</w:tblCellMar></w:tblPr>"
)
_GAP = '<w:p><w:pPr><w:spacing w:line="140" w:lineRule="exact"/></w:pPr></w:p>'


def write(report: Report, stream: BinaryIO, lang: Lang) -> None:
    document: Any = Document()
    document.core_properties.author, document.core_properties.comments = "faoctl", ""
    document.core_properties.title = say(report.title, lang)[:255]
    _set_styles(document)
    end, setting = document.element.body.sectPr, None
    for whole in report.sheets():
        sheet = whole.fitted()
        same = setting == (sheet.landscape, sheet.stamp)
        if not same:
            _set_page(document.add_section() if setting else document.sections[0], sheet, lang)
            setting = (sheet.landscape, sheet.stamp)
        new_page = "<w:pageBreakBefore/>" if same else ""
        _insert(end, _paragraph(_run(sheet.title, lang), f'<w:pStyle w:val="Heading1"/>{new_page}{_CENTRED}'))
        _insert(end, _paragraph(_run(sheet.subtitle, lang, QUIET), _KEEP + _CENTRED) + _GAP)
        for block in sheet.blocks:
            if isinstance(block, Grid):
                _insert(end, "".join(_grid(block, sheet.landscape, lang)))
                continue
            if found := picture(report, block):
                _add_picture(document, found[1])
            _insert(end, _text(block, lang))
    document.save(stream)


def _insert(end: Any, xml: str) -> None:
    for element in list(parse_xml(f"<w:body {nsdecls('w')}>{xml}</w:body>")):
        end.addprevious(element)


def _set_styles(document: Any) -> None:
    for name, size, before in (("Normal", 8.5, 0), ("Heading 1", 14, 0), ("Heading 2", 10.5, 6)):
        style = document.styles[name]
        style.font.size, style.font.color.rgb = Pt(size), RGBColor.from_string(INK)
        fonts = style.element.rPr.get_or_add_rFonts()
        fonts.attrib.clear()
        for script, font in (("ascii", "Arial"), ("hAnsi", "Arial"), ("eastAsia", "Microsoft YaHei")):
            fonts.set(qn(f"w:{script}"), font)
        style.element.rPr.append(parse_xml(f'<w:lang {nsdecls("w")} w:eastAsia="zh-CN"/>'))  # mainland punctuation
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(before / 2), Pt(size * 1.4)


def _set_page(section: Any, sheet: Sheet, lang: Lang) -> None:
    section.orientation = WD_ORIENT.LANDSCAPE if sheet.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = (Mm(297), Mm(210)) if sheet.landscape else (Mm(210), Mm(297))
    section.left_margin = section.right_margin = Mm(_MARGIN)
    section.top_margin = section.bottom_margin = Mm(16)
    section.header_distance = section.footer_distance = Mm(8)
    page, pages = (
        f'<w:fldSimple w:instr="{name}"><w:r><w:t>1</w:t></w:r></w:fldSimple>' for name in ("PAGE", "NUMPAGES")
    )
    stamp = _run(sheet.stamp, lang, TONES["bad"][0], bold=True)
    for part, runs in ((section.header, stamp), (section.footer, page + _run(Text.of(" / "), lang) + pages)):
        part.is_linked_to_previous = False
        empty = part.paragraphs[0]._p
        _insert(empty, _paragraph(runs, _CENTRED))
        empty.getparent().remove(empty)


def _add_picture(document: Any, content: bytes) -> None:
    paragraph = document.add_paragraph()
    paragraph.paragraph_format.line_spacing, paragraph.paragraph_format.keep_with_next = 1.0, True
    paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER  # LibreOffice pushes a turned picture over the left margin
    with logged("a picture was left out"):  # a damaged one fails in many ways; its name and digest still follow
        content, turn = without_turn(content)
        shape = paragraph.add_run().add_picture(io.BytesIO(content))
        wide, high = (shape.height, shape.width) if turn.degrees % 180 else (shape.width, shape.height)
        scale = min(1, Mm(150) / wide, Mm(75) / high)
        shape.width, shape.height = int(shape.width * scale), int(shape.height * scale)
        _turn(shape, turn)


def _turn(shape: Any, turn: Turn) -> None:
    """Word takes no notice of a photo's EXIF data. A picture keeps its size, and its margins make room for the turn."""
    inline = shape._inline
    frame = inline.graphic.graphicData.pic.spPr.xfrm
    frame.set("rot", str(turn.degrees * 60000))
    frame.set("flipH", str(int(turn.mirrored)))
    more = (shape.width - shape.height) // 2 if turn.degrees % 180 else 0
    inline.extent.addnext(
        parse_xml(f'<wp:effectExtent {nsdecls("wp")} l="{-more}" t="{more}" r="{-more}" b="{more}"/>')
    )


def _run(text: Text, lang: Lang, ink: str = "", *, bold: bool = False, size: float = 0) -> str:
    look = ("<w:b/>" if bold else "") + (f'<w:color w:val="{ink}"/>' if ink else "")
    look += f'<w:sz w:val="{size * 2:.0f}"/>' if size else ""
    lines = (f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in say(text, lang).split("\n"))
    return f"<w:r>{look and f'<w:rPr>{look}</w:rPr>'}{'<w:br/>'.join(lines)}</w:r>" if text else ""


def _paragraph(runs: str, properties: str = "") -> str:
    return f"<w:p>{properties and f'<w:pPr>{properties}</w:pPr>'}{runs}</w:p>"


def _shade(ground: str) -> str:
    return ground and f'<w:shd w:val="clear" w:color="auto" w:fill="{ground}"/>'


def _text(block: Paragraph, lang: Lang) -> str:
    room = '<w:spacing w:after="80"/>'
    if block.style == "warning":
        ink, ground = TONES["open"]
        return _paragraph(_run(block.text, lang, ink, bold=True), _shade(ground) + room)
    small = block.style == "small"
    return _paragraph(
        _run(block.text, lang, QUIET, size=7.5) if small else _run(block.text, lang),
        room + (_CENTRED if block.file else ""),
    )


def _grid(grid: Grid, landscape: bool, lang: Lang) -> Iterator[str]:
    if grid.title:
        yield _paragraph(_run(grid.title, lang), '<w:pStyle w:val="Heading2"/>')
    room = Mm((297 if landscape else 210) - 2 * _MARGIN).twips
    widths = [round(share * room) for share in grid.shares(lang, landscape)]
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    yield f"<w:tbl>{_TABLE}<w:tblGrid>{columns}</w:tblGrid>"
    lines = (*grid.head, *grid.body)
    above: dict[int, tuple[Cell, int]] = {}  # by column: the last cell begun there, and the line below its end
    for number, line in enumerate(lines):
        styles, head = {each.style for each in line if each}, number < len(grid.head)
        keep = head or "band" in styles or (len(grid.body) < 4 and number < len(lines) - 1)
        height = f'<w:trHeight w:val="{760 if "signature" in styles else 270}"/>'
        yield f"<w:tr><w:trPr><w:cantSplit/>{height}{'<w:tblHeader/>' if head else ''}</w:trPr>"
        for column, each in enumerate(line):
            if each:
                above[column] = (each, number + each.down)
                merge = '<w:vMerge w:val="restart"/>' if each.down > 1 else ""
                yield _cell(each, widths[column:], merge, _content(each, _KEEP if keep else "", lang))
            elif column in above and above[column][1] > number:
                yield _cell(above[column][0], widths[column:], "<w:vMerge/>", "<w:p/>")
        yield "</w:tr>"
    yield f"</w:tbl>{_GAP}"


def _cell(each: Cell, widths: Sequence[int], merge: str, content: str) -> str:
    ground = TONES[each.tone][1] if each.tone else TINT if each.style in ("head", "band") else ""
    span = f'<w:gridSpan w:val="{each.across}"/>' if each.across > 1 else ""
    middle = '<w:vAlign w:val="center"/>' if each.style == "head" else ""
    width = f'<w:tcW w:w="{sum(widths[: each.across])}" w:type="dxa"/>'
    return f"<w:tc><w:tcPr>{width}{span}{merge}{_shade(ground)}{middle}</w:tcPr>{content}</w:tc>"


def _content(each: Cell, keep: str, lang: Lang) -> str:
    style, ink = each.style, TONES[each.tone][0] if each.tone else ""
    bold = style in ("head", "band", "figure") or (style == "centre" and each.tone in ("good", "bad"))
    size = 16 if style == "figure" else 7 if (style, each.tone, lang) == ("centre", "open", "en") else 0
    spacing = {"figure": '<w:spacing w:line="460" w:lineRule="exact"/>', "signature": '<w:spacing w:after="140"/>'}
    properties = keep + spacing.get(style, "") + (_CENTRED if style in ("head", "centre", "figure") else "")
    if style == "flagged":
        return _paragraph(_run(each.text, lang), keep) + _paragraph(_run(each.detail, lang, ink, bold=True), keep)
    content = _paragraph(_run(each.text, lang, ink, bold=bold, size=size), properties)
    if each.detail:
        detail = _run(each.detail, lang) if style == "signature" else _run(each.detail, lang, QUIET, size=7.5)
        content += _paragraph(detail, properties)
    return content
