"""What subjects are called in a text: by their id in a case, and by their role on a blank form."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Self

from faoctl.text import Text

BLANK = "____"  # for a person to fill in

_KINDS = {
    "train": Text("train", "列车"),
    "zone": Text("track", "股道"),
    "platform": Text("platform", "站台"),
    "station": Text("station", "车站"),
    "route": Text("route", "进路"),
    "door": Text("door", "车门"),
    "cab": Text("cab", "司机室"),
    "car": Text("car", "车厢"),
    "wash": Text("wash plant", "洗车机"),
    "gate": Text("gate", "门"),
    "section": Text("section", "区间"),
    "depot": Text("depot", "场段"),
    "spks": Text("SPKS", "SPKS"),
    "flood_gate": Text("flood gate", "防淹门"),
    "civil_gate": Text("civil defence gate", "人防门"),
    "intercom": Text("intercom", "紧急对讲"),
    "smoke_detector": Text("smoke detector", "感烟探测器"),
    "direction": Text("direction", "方向"),
}
_ANY_KIND = Text("subject", "对象")
# By the first word of a role: what sets it apart, and its kind where the word tells.
_ROLES = {
    "ahead": (Text("next", "前方"), "platform"),
    "approach": (Text("approach", "接近"), "section"),
    "behind": (Text("previous", "后方"), "platform"),
    "beyond": (Text("onward", "前方"), "section"),
    "departure": (Text("departure", "发车"), "platform"),
    "elsewhere": (Text("distant", "别处"), ""),
    "first": (Text("first", "第一"), "platform"),
    "follower": (Text("following", "后续"), "train"),
    "opposite": (Text("opposite", "对侧"), "platform"),
    "origin": (Text("starting", "出发"), "platform"),
    "other": (Text("other", "另一"), ""),
    "outer": (Text("outer", "外侧"), "train"),
    "rear": (Text("rear", "后方"), ""),
    "rescuer": (Text("rescue", "救援"), "train"),
    "second": (Text("second", "第二"), ""),
    "siding": (Text("stabling", "正线存车"), "zone"),
    "spare": (Text("spare", "备用"), "train"),
    "target": (Text("destination", "目的"), "zone"),
    "terminus": (Text("terminus", "终点"), "platform"),
    "third": (Text("third", "第三"), "train"),
}
_UNDER_TEST = Text("", "被测")
_ONE_UNDER_TEST = Text("test", "被测")  # among several of its kind
_ATTRIBUTES = {
    "car": Text("the car of {of}", "{of}所在车厢"),
    "intercom": Text("the intercom at {of}", "{of}旁的紧急对讲"),
}

_HANZI = "\u4e00-\u9fff"
_CHINESE = f"{_HANZI}，。；：、“”（）"
_STAND_IN = re.compile(r"<(\w+)((?:\.\w+)*)>")
_NO_SPACE = re.compile(f"[{_CHINESE}]{{2}}|.[，。；：、“”（）]|[，。；：、“”（）].")
_SPACE = re.compile(f"[{_HANZI}][A-Za-z0-9_]|[A-Za-z0-9_%][{_HANZI}]")


def run_together(*parts: str) -> str:
    """Pieces of a Chinese sentence, with a space only where Chinese meets letters or digits, or these meet."""
    said = ""
    for part in filter(None, parts):
        left, right = said.rstrip(" "), part.lstrip(" ")
        seam = left[-1:] + right[:1]
        if _NO_SPACE.fullmatch(seam):
            said = left + right
        else:
            said = f"{left} {right}" if _SPACE.fullmatch(seam) else said + part
    return said


def kind_text(kind: str) -> Text:
    """A kind of subject. A site's own kind keeps its name."""
    return _KINDS.get(kind) or Text(kind.replace("_", " "), kind)


def kind_name(kind: str) -> Text:
    """For a message on what was typed after `--on`."""
    return Text(kind, run_together("的", role_text(kind).zh, "的")[1:-1])


def role_text(role: str, kind: str = "") -> Text:
    """Such as "train" or "next platform". Without a kind, it is the one that the role's name tells."""
    word, _, rest = role.partition("_")
    if role == kind or word not in _ROLES:
        return kind_text(role)
    which, usual = _ROLES[word]
    noun = kind_text(kind) if (kind := kind or rest or usual) else _ANY_KIND
    return Text(f"{which.en} {noun.en}", run_together(which.zh, noun.zh))


def subject_text(role: str, subject: str | Text, kind: str = "") -> Text:
    """Such as "train 0X001"."""
    noun = role_text(role, kind)
    if noun.en.isupper() and Text.of(subject).en.startswith(noun.en):  # SPKS0101 says what it is
        return Text.of(subject)
    return Text("{role} {id}", "{role} {id}").format(role=noun, id=subject)


class Reworded(Text):
    """A text whose stand-ins were put into words. A scenario's digest rests on `typed`, which still holds them."""

    typed: Text

    @classmethod
    def from_typed(cls, typed: Text, en: str, zh: str) -> Self:
        text = cls(en, zh)
        text.typed = typed
        return text


@dataclass(frozen=True, slots=True)
class Naming:
    """The roles of one scenario, which decide how its texts speak of subjects."""

    kinds: Mapping[str, str] = field(default_factory=dict)  # by role
    blank: bool = False  # it is on stand-ins such as `<train>`

    def goes_without_saying(self, kind: str) -> bool:
        """Whether there is only one subject of that kind."""
        return sum(each == kind for each in self.kinds.values()) == 1

    def readable(self, text: Text) -> Text:
        """With words in place of stand-ins."""
        if not self.blank or ("<" not in text.en and "<" not in text.zh):
            return text
        words = "".join(self._pieces(text.en)[0])
        if text.en != text.zh or not any(map(str.isalpha, words)):
            return Reworded.from_typed(text, self._english(text.en), self._chinese(text.zh))
        # A text in one language stands in both, and its stand-ins are worded in the language around them.
        said = self._chinese(text.zh) if re.search(f"[{_HANZI}]", words) else self._english(text.en)
        return Reworded.from_typed(text, said, said)

    def _pieces(self, typed: str) -> tuple[list[str], list[tuple[str, str]]]:
        """The words between the stand-ins, and the role and attribute of each stand-in."""
        words, found, end = [], [], 0
        for match in _STAND_IN.finditer(typed):
            if match[1] in self.kinds:
                words.append(typed[end : match.start()])
                found.append((match[1], "" if match[2] == ".id" else match[2][1:]))
                end = match.end()
        return [*words, typed[end:]], found

    def _which(self, role: str) -> Text:
        if role == self.kinds[role]:
            return _UNDER_TEST if self.goes_without_saying(role) else _ONE_UNDER_TEST
        known = _ROLES.get(role.partition("_")[0])
        return known[0] if known else Text(role.replace("_", " "), role)

    def _english(self, typed: str) -> str:
        (said, *words), found = self._pieces(typed)
        for (role, attribute), following in zip(found, words, strict=True):
            if attribute and attribute not in _ATTRIBUTES:
                said += BLANK + following
                continue
            noun = kind_text(self.kinds[role]).en
            last = re.escape(attribute or noun.split()[-1])
            before = re.search(rf"\b(?:the )?((?:train (?=door)|platform (?=door)|smoke |wash )?{last}) $", said, re.I)
            if before:  # "train <train>" names the train once
                said, noun = said[: before.start()], before[1].lower() if last == "door" else noun
            name = " ".join(filter(None, ("the", self._which(role).en, noun)))
            name = _ATTRIBUTES[attribute].en.format(of=name) if attribute else name
            said = said.removesuffix("the ").removesuffix("The ")
            said += (name if said else name.capitalize()[0] + name[1:]) + following
        return said

    def _chinese(self, typed: str) -> str:
        (said, *words), found = self._pieces(typed)
        for (role, attribute), after in zip(found, words, strict=True):
            kind, which, following = self.kinds[role], self._which(role).zh, after
            noun = kind_text(kind).zh
            if attribute in _ATTRIBUTES:
                name = _ATTRIBUTES[attribute].zh.format(of=run_together(which, noun))
                said, following = re.sub("门旁的? ?$", "", said), re.sub("^ ?号(车厢|(乘客)?(紧急)?对讲)", "", after)
            elif attribute:
                name = BLANK
            elif re.match(f" ?号[{_HANZI}]", after):  # "<door> 号站台门" brings its own noun
                name, following = which, after.lstrip(" ")[1:]
            elif kind == "cab":
                name, following = f"{which}端", re.sub("^ ?[端车]", "", after)
            else:
                said, name = re.sub(f"{re.escape(noun)} ?$", "", said), run_together(which, noun)
            said = run_together(said, name, following)
        return said


NO_ROLES = Naming()  # of a point or command outside a scenario: every subject is named
