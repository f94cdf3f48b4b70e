from __future__ import annotations

from typing import Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, language, print_json, table
from faoctl.errors import known_name
from faoctl.text import Text


def command(
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help="Such as platform. 对象类别。")] = None,
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the site's trains, platforms and other subjects, with their ids. 列出列车、站台等对象及其编号。"""
    from faoctl.results.wording import kind_text, some
    from faoctl.spec.project import Project

    subjects, out_lang = Project(project).site.subjects, language(lang)
    if kind is not None:
        kinds = {kind_text(each).zh: each for each in subjects} | {each: each for each in subjects}
        kind = kinds[known_name(kind, kinds, Text("kind of subject", "对象类别"))]
        subjects = {kind: subjects[kind]}
    if as_json:
        print_json({"subjects": {k: [{"id": s.id, **s.attributes} for s in found] for k, found in subjects.items()}})
    elif kind is None:
        headers = [Text("Kind", "类别"), Text("Name", "名称"), Text("Count", "数量"), Text("Ids", "编号")]
        rows = ((k, kind_text(k), len(found), some([s.id for s in found], 3)) for k, found in subjects.items())
        print(table(headers, rows, out_lang))
    else:
        names = list(dict.fromkeys(name for subject in subjects[kind] for name in subject.attributes))
        listed = ((subject.id, *map(subject.attributes.get, names)) for subject in subjects[kind])
        print(table([Text("Id", "编号"), *map(Text.of, names)], listed, out_lang))
