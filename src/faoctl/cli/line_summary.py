"""What a site's description comes to, for `init` and `validate` to print."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from faoctl.planning.unplannable import Obstacle
from faoctl.results.wording import kind_text, some
from faoctl.spec.site import Site
from faoctl.text import EMPTY, Text

_COMMA = Text(", ", "、")
_ITEMS_SHOWN = 8
_CHECKLISTS_SHOWN = 2


def derived_lines(site: Site) -> Iterator[Text]:
    """How many subjects there are of each kind, so that a misread list shows; and everything that was assumed."""
    if "line" not in site.document:
        return
    counts = (Text("{kind} {n}", "{kind} {n}").format(kind=kind_text(k), n=len(v)) for k, v in site.subjects.items())
    yield Text("Subjects: {counts}.", "对象：{counts}。").format(counts=Text.join(counts, _COMMA) or Text("none", "无"))
    if site.notes:
        yield EMPTY
        yield Text("Check what faoctl has assumed:", "请核对以下假定：")
        yield from (Text("- {note}", "- {note}").format(note=note) for note in site.notes)


def obstacle_lines(site: Site, obstacles: Sequence[Obstacle]) -> Iterator[Text]:
    yield EMPTY
    if not obstacles:
        yield Text("Every item of every checklist can be planned.", "各检查表的所有项目均可排入计划。")
        return
    yield Text("These items cannot be planned, or not in full:", "以下项目无法（或无法全部）排入计划：")
    for obstacle in obstacles:
        yield Text("- {why}. {remedy}", "- {why}。{remedy}").format(why=obstacle.why, remedy=obstacle.remedy)
        # Every line owes joint commissioning, so that comes first.
        by_size = sorted(obstacle.items.items(), key=lambda each: (each[0] != "joint-commissioning", -len(each[1])))
        parts = [
            Text("{name}: {items}", "{name}：{items}").format(
                name=name, items=some(items, _ITEMS_SHOWN if max(map(len, items)) < 4 else 2)
            )
            for name, items in by_size[:_CHECKLISTS_SHOWN]
        ]
        if more := sum(len(items) for _, items in by_size[_CHECKLISTS_SHOWN:]):
            parts.append(Text("{n} in other checklists", "其他检查表 {n} 个").format(n=more))
        yield Text("    {items}", "    {items}").format(items=Text.join(parts))
    if "line" not in site.document and obstacles[0].cause == "no_subjects":
        yield Text(
            "\nfaoctl can derive these subjects from the stations and the trains' make-up: see 'faoctl line-workbook'.",
            "\n这些对象可由车站和列车编组自动推出，见“faoctl line-workbook”。",
        )
