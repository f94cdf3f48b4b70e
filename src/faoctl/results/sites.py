"""A result belongs to one line and one kind of site, and counts nowhere else."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal

from faoctl.text import Text, folded

SiteKind = Literal["live", "lab", "simulated"]
_KINDS = {"live": Text("live", "正式线路"), "lab": Text("lab", "实验室"), "simulated": Text("simulated", "仿真")}


@dataclass(frozen=True, slots=True)
class SiteId:
    """The `name` and `kind` that site.yaml had. A copy of the folder under another name is another site."""

    line: Text
    kind: SiteKind

    @property
    def text(self) -> Text:
        return Text("{line} ({kind})", "{line}（{kind}）").format(line=self.line, kind=_KINDS[self.kind])


def same_line(one: Text, other: Text) -> bool:
    """Adding the name in a second language makes no other line. Changing it in either language does."""
    names, others = set(map(folded, one)), set(map(folded, other))
    return names <= others or others <= names


@dataclass(frozen=True)
class ThisSite:
    """The site of the project as it is now, with the names that its line had before."""

    id: SiteId
    former_names: tuple[Text, ...] = ()

    @classmethod
    def after(cls, site: SiteId, renamings: Collection[tuple[Text, Text]]) -> ThisSite:
        """Each renaming is a former name and the next one, in any order."""
        names = [site.line]
        for name in names:
            names += [old for old, new in dict.fromkeys(renamings) if same_line(new, name) and old not in names]
        return cls(site, tuple(names[1:]))

    def is_line(self, name: Text) -> bool:
        return name == self.id.line or any(same_line(name, own) for own in (self.id.line, *self.former_names))

    def owns(self, site: SiteId | None) -> bool:
        """None stands for a fact of format 1 that no site has claimed yet."""
        return site is not None and site.kind == self.id.kind and self.is_line(site.line)
