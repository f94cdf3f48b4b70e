"""Commands, conditions and their times as sentences for a person. Nothing here is worked out until it is asked for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from faoctl.spec.naming import Naming, run_together, subject_text
from faoctl.spec.target import Target, Value
from faoctl.spec.values import Limit
from faoctl.text import EMPTY, Text
from faoctl.units import format_seconds

if TYPE_CHECKING:
    from faoctl.spec.model import Check, Comparison, Group, Signal, Timing

_COMMA = Text(", ", "，")
_FIELD = re.compile(r"\$\{?([a-z_][a-z0-9_]*)\}?")
_IN_BRACKETS = Text("{text} ({rest})", "{text}（{rest}）")
_NOT_SO = Text("It is not so that: {text}", "未出现“{text}”的情况")  # of a point without `text_false`
_ANOTHER_CHECK = Text("the other check", "另一检查项")
_OF_TIME = re.compile("后|保持|[0-9] ?(s|ms|min|秒|分)|^[不无未]|[^场区车窗库]内")
_IN_TURN = re.compile("^(?:首先|先(?!前|后|动作)|再(?!次|开|关|生)|此时|随后|然后|最后(?!一))")


def signal_text(signal: Signal, wording: Text, target: Target, naming: Naming, *, always: bool = False) -> Text:
    """`wording` with its `$names` filled in, and then the subjects and arguments that it leaves out.

    A scenario's only subject of a kind is not added, unless it is a real one and `always` is set.
    """
    ids = {kind: Text.of(subject) for kind, subject in target.subjects}
    args = {name: signal.args[name].show(value) for name, value in target.args if name in signal.args}
    labels = {name for name, words in args.items() if words.en != words.zh or signal.args[name].kind == "enum"}
    shown = ids | args
    rest = {
        kind: subject_text(kind, subject)
        for kind, subject in target.subjects
        if (always and not naming.blank) or not naming.goes_without_saying(kind)
    } | args

    def said(template: str, lang: int) -> str:
        text, end, label = "", 0, False
        for match in (each for each in _FIELD.finditer(template) if each[1] in shown):
            between, value = template[end : match.start()], shown[match[1]][lang]
            text = run_together(text, between) if label else text + between
            # A label is part of the sentence; an id keeps the spaces that set it off.
            end, label = match.end(), bool(lang) and match[1] in labels
            text = run_together(text, value) if label else text + value
        text = run_together(text, template[end:]) if label else text + template[end:]
        named = set(_FIELD.findall(template))
        left_out = _COMMA[lang].join(value[lang] for name, value in rest.items() if name not in named)
        return _IN_BRACKETS[lang].format(text=text, rest=left_out) if left_out else text

    return naming.readable(Text(said(wording.en, 0), said(wording.zh, 1)))


def comparison_text(leaf: Comparison) -> Text:
    limit = leaf.limit
    if limit.type.kind == "bool" and limit.met_by(True) != limit.met_by(False):
        return reading_text(leaf, limit.met_by(True))
    if _is_standstill(limit):
        return reading_text(leaf, 0)
    point, words = leaf.point_text, leaf.naming.readable(limit.text)
    return Text(f"{point.en}: {words.en.removeprefix('is ')}", run_together(point.zh, words.zh))


def reading_text(leaf: Comparison, value: Value) -> Text:
    """That the point has this value."""
    point = leaf.point
    if not isinstance(value, bool):
        name, shown = leaf.point_text, point.type.show(value)
        return Text(f"{name.en}: {shown.en}", run_together(name.zh, "为", shown.zh))
    text = signal_text(point, point.text if value else point.text_false or point.text, leaf.target, leaf.naming)
    return text if value or point.text_false else _NOT_SO.format(text=text)


def group_text(group: Group) -> Text:
    parts = [Text("({t})", "（{t}）").format(t=p.text) if len(p.leaves) > 1 else p.text for p in group.parts]
    word = Text("; and ", "，且") if group.mode == "all" else Text("; or ", "，或")
    rest = (run_together(word.zh, part.zh) for part in parts[1:])
    return Text(word.en.join(part.en for part in parts), parts[0].zh + "".join(rest))


def quoted(text: Text) -> Text:
    """Another check's words, in quotation marks."""
    if not text:
        return _ANOTHER_CHECK
    zh = _IN_TURN.sub("", text.zh).strip().rstrip("。") or text.zh
    return Text(f'"{text.en.rstrip(".")}"', "“" + zh.replace("“", "‘").replace("”", "’") + "”")


def _event(text: Text) -> Text:
    """The same, but Chinese needs no quotation marks around a short phrase that speaks of no time itself."""
    words = quoted(text)
    plain = re.fullmatch("“([^，；：‘,;:]{1,16})”", words.zh)
    return Text(words.en, plain[1]) if plain and text.zh != text.en and not _OF_TIME.search(plain[1]) else words


def _duration(seconds: float) -> str:
    return f"{seconds / 60:g} min" if seconds >= 300 and seconds % 60 == 0 else format_seconds(seconds)


def _start(timing: Timing) -> Text:
    """From when and how soon."""
    soonest, latest = (None if t is None else _duration(t) for t in (timing.not_before, timing.within))
    if soonest:
        window = Text(f"between {soonest} and {latest}", f"{soonest} 至 {latest} 之间")
    else:
        window = Text(f"within {latest}", f"{latest} 内") if latest else EMPTY
    if not timing.after:
        return window
    other = _event(timing.after_text)
    return Text(f"{window.en} after {other.en}".lstrip(), run_together(other.zh, "后", window.zh))


def _span(timing: Timing) -> Text:
    """For how long."""
    if timing.span is not None:
        return Text("for {t}", "保持 {t}").format(t=_duration(timing.span))
    if timing.until:
        other = _event(timing.until_text)
        return Text(f"until {other.en}", run_together("保持到", other.zh, "为止"))
    return Text("throughout the step", "本步骤全程保持") if timing.throughout else EMPTY


def timing_text(timing: Timing) -> Text:
    return _sentence(_start(timing), EMPTY, _span(timing))


def expected_text(check: Check) -> Text:
    what = check.condition or check.measure
    return _sentence(_start(check.timing), what.text if what else EMPTY, _span(check.timing))


def limits_text(check: Check) -> Text:
    start, span = (EMPTY if _says(check.text, part) else part for part in (_start(check.timing), _span(check.timing)))
    return _sentence(start, _listed(_unsaid_limits(check)), span)


def _unsaid_limits(check: Check) -> Iterator[Text]:
    """Numbers, names, and states that a parameter chooses. Other states, "none" and "one" are left to the text."""
    if check.measure and not _says(check.text, check.measure.text):
        yield check.measure.text
    condition = check.condition
    unsaid = [leaf for leaf in condition.leaves if _needs_saying(leaf, check.text)] if condition else []
    if not condition or not unsaid or condition.text == check.text:
        return
    if condition.has_choice:  # one alternative alone would read as a demand
        yield condition.text
    elif len(condition.leaves) == 1 and _stands_alone(unsaid[0], check.text):
        yield unsaid[0].limit.text
    else:
        yield from (leaf.text for leaf in unsaid)


def _needs_saying(leaf: Comparison, text: Text) -> bool:
    limit = leaf.limit
    if limit.type.kind in ("bool", "enum"):
        return leaf.by_parameter and not _says(text, leaf.text if limit.type.kind == "bool" else _values(leaf))
    if limit.kind.takes == "range":
        return not all(_says(text, limit.type.show(end)) for end in limit.operands)
    if limit.kind.ordered:
        return not _says(text, limit.text)
    none_or_one = not limit.type.unit and not leaf.by_parameter and limit.operands in (("",), (0,), (1,))
    return not none_or_one and not _says(text, _values(leaf))


def _values(leaf: Comparison) -> Text:
    return leaf.naming.readable(Text.join(map(leaf.limit.type.show, leaf.limit.operands), _COMMA))


def _stands_alone(leaf: Comparison, text: Text) -> bool:
    """Whether the text names the quantity, as "speed" or "速度", so that the limit needs no point before it."""
    name = leaf.point.text
    named = name.zh[-2:] in text.zh if name.zh != name.en else name.en.rpartition(" ")[2].lower() in text.en.lower()
    return named and leaf.limit.kind.ordered and not _is_standstill(leaf.limit)


def _is_standstill(limit: Limit) -> bool:
    return (limit.comparison, limit.operands, limit.type.unit) == ("at_most", (0,), "km/h")


_SAME_WORDS = {"不超过": "不大于", "不高于": "不大于", "不低于": "不小于", "不少于": "不小于", "持续": "保持"}


def _says(text: Text, phrase: Text) -> bool:
    """Whether the text has the phrase, and not as part of another number or behind a "not"."""
    zh = re.sub("|".join(_SAME_WORDS), lambda match: _SAME_WORDS[match[0]], text.zh)
    return any(
        re.search(rf"(?<![A-Za-z0-9.不-])(?<!not ){re.escape(part)}(?![A-Za-z0-9/]|\.[0-9])", whole)
        for whole, part in ((text.en, phrase.en), (zh, phrase.zh))
        if part
    )


def _listed(parts: Iterable[Text]) -> Text:
    return Text.join(filter(None, parts), _COMMA)


def _sentence(start: Text, what: Text, span: Text) -> Text:
    """Chinese begins with the time; English with what is expected."""
    return Text(_listed((what, start, span)).en, _listed((start, what, span)).zh)
