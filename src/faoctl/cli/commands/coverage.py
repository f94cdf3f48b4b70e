from __future__ import annotations

from typing import TYPE_CHECKING, Any

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, table
from faoctl.text import Text

if TYPE_CHECKING:
    from faoctl.reports.coverage import Coverage

_COUNTS = (Text("Rows", "行数"), Text("Covered", "已覆盖"), Text("Automatic", "自动判定"))


def command(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """Count the rows of annexes B to E that are covered, and automatic. 统计附录 B 至 E 的覆盖行数和自动判定行数。"""
    from faoctl.reports.coverage import STANDARD, Coverage, annex_coverage, table_coverage, traversal_coverage
    from faoctl.spec.project import Project

    out_lang, scenarios = language(lang), list(Project.open(project).scenarios())
    tables, traversals = table_coverage(scenarios), traversal_coverage(scenarios)
    annexes, total = annex_coverage(tables), Coverage.total(Text("All", "合计").say(out_lang), tables)
    if as_json:
        parts = {"tables": [{"table": each.name, **_json(each)} for each in tables]}
        parts["annexes"] = [{"annex": each.name, **_json(each)} for each in annexes]
        parts["traversals"] = [{"table": name, "routine": routine or None} for name, routine in traversals.items()]
        print_json({"standard": STANDARD, **parts, "total": _json(total)})
        return
    for heading, found in ((Text("Table", "表"), tables), (Text("Annex", "附录"), [*annexes, total])):
        rows = [(e.name, e.rows, _share(e.covered, e.rows), _share(e.automatic, e.rows)) for e in found]
        print(table((heading, *_COUNTS), rows, out_lang), end="\n\n")
    covered = Text(
        "Traversal tables of annex B: {n} of {all} covered.", "附录 B 的遍历表：共 {all} 张，已覆盖 {n} 张。"
    )
    print(covered.format(n=sum(map(bool, traversals.values())), all=len(traversals)).say(out_lang))


def _json(coverage: Coverage) -> dict[str, Any]:
    return {"rows": coverage.rows, "covered": coverage.covered, "automatic": coverage.automatic}


def _share(count: int, rows: int) -> str:
    """Rounded down, so that 100 % means all."""
    return f"{count} ({100 * count // max(rows, 1)} %)"
