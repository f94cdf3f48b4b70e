"""The deviations that a project's own files make: limits, scenarios, checklists, subjects and `not_applicable`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import prod
from typing import Any

from faoctl.errors import InputError
from faoctl.results.deviations import Deviation, DeviationKind, deviation_id
from faoctl.results.limits import Change
from faoctl.results.obligations import Excuse, ItemScope, owed_values
from faoctl.results.wording import kind_text, some
from faoctl.spec.model import Param
from faoctl.spec.site import Site, excuse_key
from faoctl.spec.target import Subject
from faoctl.text import Text, identifier
from faoctl.units import parse_quantity

_STANDARDS = ("DBJ", "CAMET", "MOT")  # how the `source` of a parameter begins if a standard sets its value
_WORDS_ONLY = ("title", "note", "disciplines", "prefer")  # keys of an item that change nothing that is owed
_ROUTINE_KEYS = ("routine", "each_routine")


def eases(param: Param, change: Change) -> bool:
    """Whether another value for a parameter is a deviation.

    Of a measured quantity, and of whatever a standard sets, only a stricter one is none. Names and numbers that the
    site chooses, such as a cab or a train number, are none unless a check is lost.
    """
    if change in (Change.REWORDED, Change.OTHER):
        return param.source.startswith(_STANDARDS) or _has_unit(param)
    return change is Change.LOOSER


def _has_unit(param: Param) -> bool:
    try:
        return bool(parse_quantity(param.value if isinstance(param.value, str) else param.value[0]).unit)
    except InputError:
        return False


def looser_limit(param: Param, value: str | Sequence[str]) -> Deviation:
    kind = DeviationKind.LOOSER_LIMIT
    text = Text(
        "{text} ({name}): {value} in place of {default} ({source})",
        "{text}（{name}）：由 {default} 改为 {value}（{source}）",
    )
    shown = {"value": _shown(value), "default": _shown(param.value), "source": param.source or "faoctl"}
    # Without the default: a library that changes its own value does not take the approval of the site's back.
    return Deviation(
        deviation_id(kind, param.name, value), kind, text.format(text=param.text, name=param.name, **shown)
    )


def _shown(value: str | Sequence[str]) -> str:
    return value if isinstance(value, str) else f"[{', '.join(value)}]"


def replaced_scenario(name: str, version: object) -> Deviation:
    kind = DeviationKind.REPLACED_SCENARIO
    text = Text("The project's own files change the built-in scenario {id}", "项目自有文件修改了内置场景 {id}")
    return Deviation(deviation_id(kind, name, version), kind, text.format(id=name))


def replaced_checklist(own: Mapping[str, Any], built_in: Mapping[str, Any]) -> tuple[Deviation, set[str]] | None:
    """Of two checklist files. With it come the items that were changed or left out; adding one is no deviation."""
    ours, theirs = _owed(own), _owed(built_in)
    changed = [name for name, node in theirs.items() if ours.get(name) not in (node, _without_routines(node))]
    rules = [key for key in ("acceptance", "indicators") if own.get(key) != built_in.get(key)]
    if not changed and not rules:
        return None
    kind, name = DeviationKind.REPLACED_CHECKLIST, own["checklist"]
    text = Text(
        "The project's own file changes the built-in checklist {id}: {what}",
        "项目自有文件修改了内置检查表 {id}：{what}",
    ).format(id=name, what=some([*changed, *rules], 12))
    substance = [(each, ours.get(each)) for each in changed], [own.get(key) for key in rules]
    return Deviation(deviation_id(kind, name, substance), kind, text), set(changed)


def _owed(checklist: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    return {
        identifier(node["id"]): {key: node[key] for key in sorted(node) if key not in _WORDS_ONLY}
        for node in checklist["items"]
    }


def _without_routines(item: dict[str, Any]) -> dict[str, Any]:
    """As in a copy made before the library had routines. To owe the full table in their place eases nothing."""
    rules = [{key: rule[key] for key in rule if key not in _ROUTINE_KEYS} for rule in item.get("scope", ())]
    return {key: item[key] for key in item if key != "scope"} | ({"scope": rules} if rules else {})


def not_applicable(excuse: Excuse) -> Deviation:
    kind = DeviationKind.NOT_APPLICABLE
    name = deviation_id(kind, excuse_key(excuse.names), excuse.kind)
    if excuse.kind:
        text = Text("site.yaml lists no {kind}", "线路描述中未列出任何{kind}").format(kind=kind_text(excuse.kind))
    elif len(excuse.names) == 1:
        text = Text("Scenario {id}", "场景 {id}").format(id=excuse.names[0])
    else:
        text = Text("Item {item} of {checklist}", "{checklist} 的项目 {item}")
        text = text.format(checklist=excuse.names[0], item=excuse.names[1])
    return Deviation(name, kind, text, excuse.reason)


def former_subjects(site: Site, seen: Sequence[Subject]) -> list[Subject]:
    """Those that the site no longer lists as they were."""
    return [each for each in seen if (now := _listed(site, each)) is None or now.attributes != each.attributes]


def removed_subjects(site: Site, scope: ItemScope, former: Sequence[Subject]) -> Iterator[Deviation]:
    """The subjects on which the item was owed once, and is no longer."""
    kind = DeviationKind.REMOVED_SUBJECT
    for rule, terms in scope.rules if former else ():
        now = [owed_values(site.subjects.get(term.kind, ()), rule, term) for term in terms]
        if rule.sample and prod(map(len, now)) >= rule.sample:
            continue
        for term, values in zip(terms, now, strict=True):
            for subject in (each for value, each in owed_values(former, rule, term).items() if value not in values):
                text = Text("{kind} {id} is no longer listed", "{kind} {id} 已从现场文件中移除")
                listed = _listed(site, subject)
                if listed:
                    text = Text(
                        "{kind} {id} has other attributes, and is tested less", "{kind} {id} 的属性已修改，应测项目减少"
                    )
                name = deviation_id(kind, subject.kind, subject.id, scope.item.id if listed else "")
                yield Deviation(name, kind, text.format(kind=kind_text(subject.kind), id=subject.id))


def _listed(site: Site, subject: Subject) -> Subject | None:
    return site.by_id.get(subject.kind, {}).get(subject.id)
