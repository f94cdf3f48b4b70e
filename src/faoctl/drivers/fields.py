"""The {fields} of a link or binding: `{train}`, `{train.host}`, `{door}`, `{this}` and `{this.name}`."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping

from faoctl.errors import InputError
from faoctl.spec.site import Site
from faoctl.spec.target import Target, Value, plain
from faoctl.text import Text, did_you_mean, narrow

_NAME = r"[a-z_][a-z0-9_]*(?:\.[^\s{}\"':,]+)?"
FIELD = re.compile(rf"\{{\{{({_NAME})\}}\}}|\{{({_NAME})\}}")  # doubled braces stand for themselves


class Fields:
    """Fills in templates for one target, and notes which of its subjects and arguments were asked for."""

    def __init__(self, site: Site, target: Target) -> None:
        self.site = site
        self._target = target
        self.used: set[str] = set()

    @property
    def target(self) -> Target:
        self.used.update(name for name, _ in self._target.args)
        return self._target

    def value(self, field: str) -> Value:
        name, _, attribute = field.partition(".")
        subjects, args = dict(self._target.subjects), dict(self._target.args)
        if field in ("this", "this.name"):
            return self._target.name if attribute else str(self.target)
        self.used.add(name)
        if field in args:
            return args[field]
        if name in args and name in self.site.subjects:  # a door is an argument, and has attributes too
            subjects[name] = plain(args[name])
        if name not in subjects:
            message = Text("{name} has no '{field}' to fill in{hint}", "{name} 没有可填入的“{field}”{hint}")
            hint = did_you_mean(name, [*subjects, *args])
            raise InputError(message.format(name=self._target.name, field=f"{{{field}}}", hint=hint))
        if attribute in ("", "id"):
            return subjects[name]
        subject = self.site.subject(name, subjects[name])
        if attribute not in subject.attributes:
            message = Text(
                "{kind} {id} has no '{key}', which '{field}' needs{hint}",
                "{kind} {id} 缺少“{field}”所需的“{key}”{hint}",
            )
            hint = did_you_mean(attribute, subject.attributes)
            raise InputError(
                message.format(kind=name, id=subject.id, key=attribute, field=f"{{{field}}}", hint=hint), subject.where
            )
        return subject.attributes[attribute]

    def fill(self, template: str, quote: Callable[[str], str] = str) -> str:
        """The template with each field's value put in through `quote`."""
        return FIELD.sub(lambda m: f"{{{m[1]}}}" if m[1] else quote(plain(self.value(m[2]))), template)

    def integer(self, node: Mapping[str, str], key: str, least: int, most: int, default: int | None = None) -> int:
        """The whole number under a key, decimal or 0x hexadecimal."""
        if key not in node and default is not None:
            return default
        for found in FIELD.finditer(node[key]):
            if found[2]:
                self._refuse_lettered_id(found[2])
        return whole_number(self.fill(node[key]), key, least, most)

    def shift(self, strides: Mapping[str, int]) -> int:
        """How far an address lies from the first of its kind: `{door: 2}` puts door 1 at 0 and door 3 at 4."""
        for field in strides:
            self._refuse_lettered_id(field)
        return sum(
            (whole_number(plain(self.value(field)), field, 1, 65535) - 1) * stride for field, stride in strides.items()
        )

    def _refuse_lettered_id(self, field: str) -> None:
        """Train 0X010 would pass for hexadecimal, and get the address of the sixteenth."""
        kind = field.removesuffix(".id")
        parts = {name: plain(value) for name, value in self._target.args if name in self.site.subjects}
        id_ = (parts | dict(self._target.subjects)).get(kind, "0")
        if not id_.isdigit():
            message = Text(
                "the id {id} is no number; give each {kind} an attribute that is, and use '{kind}.slot' or the like",
                "编号 {id} 不是数字；请为每个 {kind} 增加数字属性，并改用“{kind}.slot”等",
            )
            raise InputError(message.format(id=id_, kind=kind))


def whole_number(typed: str, what: str, least: int, most: int) -> int:
    found = re.fullmatch(r"0[xX]([0-9a-fA-F]{1,16})|([-+]?[0-9]{1,20})(?:\.0+)?", narrow(typed))
    number = None if found is None else int(found[1], 16) if found[1] else int(found[2])
    if number is None or not least <= number <= most:
        message = Text(
            "'{what}' must be a whole number from {least} to {most}, not '{typed}'",
            "“{what}”应为 {least} 至 {most} 的整数，而不是“{typed}”",
        )
        raise InputError(message.format(what=what, least=least, most=most, typed=typed[:80]))
    return number
