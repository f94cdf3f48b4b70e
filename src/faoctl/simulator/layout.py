"""The subjects of a plausible line of any size."""

from __future__ import annotations

from faoctl.errors import InputError
from faoctl.spec.target import Subject
from faoctl.text import Text

CARS = 6
DOORS_PER_CAR = 4  # on one side
DEPOT = "D1"


def layout(trains: int = 4, stations: int = 4) -> dict[str, list[Subject]]:
    """A double-track line with one depot. Its platforms form a loop through a turn-back at each end."""
    if trains < 1 or stations < 2:
        raise InputError(Text("a line needs at least 1 train and 2 stations", "线路至少需要 1 列车和 2 座车站"))
    platforms, sections = _main_line([f"S{number:02}" for number in range(1, stations + 1)])
    tunnels = [section for section in sections if section.attributes["use"] == "running"]
    tracks = [_subject("zone", f"{n}G", area="depot", depot=DEPOT) for n in range(1, max(trains, 2) + 1)]
    sidings = [_subject("zone", f"M{n}", area="mainline") for n in range(1, max(trains // 5, 1) + 1)]
    return {
        "train": [_subject("train", f"0X{number:03}") for number in range(1, trains + 1)],
        "zone": tracks + sidings,
        "platform": platforms,
        "section": sections,
        "depot": [_subject("depot", DEPOT)],
        "wash": [_subject("wash", "W1", depot=DEPOT)],
        "route": [
            Subject("route", f"{start.id}-{end.id}", {"from": start.id, "to": end.id})
            for start, end in zip(tracks, tracks[1:] + tracks[:1], strict=True)
        ],
        "spks": _switches(platforms, tracks),
        "flood_gate": _gates("flood_gate", "FG", tunnels[:1] + tunnels[-1:]),
        "civil_gate": _gates("civil_gate", "CG", tunnels[::2]),
        "door": _doors(),
        "intercom": _parts("intercom", 2),
        "smoke_detector": _parts("smoke_detector", 2),
        "cab": [_subject("cab", "TC1"), _subject("cab", "TC2")],
    }


def _subject(kind: str, subject_id: str, **attributes: str) -> Subject:
    return Subject(kind, subject_id, attributes)


def _main_line(stations: list[str]) -> tuple[list[Subject], list[Subject]]:
    loop = [(station, "up") for station in stations] + [(station, "down") for station in reversed(stations)]
    ids = [f"{station}-{direction}" for station, direction in loop]
    turnbacks = {(stations[-1], "up"): "rear", (stations[0], "down"): "front"}
    platforms, sections = [], []
    for index, (station, direction) in enumerate(loop):
        following = (index + 1) % len(loop)
        turnback = turnbacks.get((station, direction), "none")
        use = "running" if turnback == "none" else "turnback"
        section = f"{station}-{loop[following][0]}" if use == "running" else f"{station}-turnback"
        links = {"next": ids[following], "previous": ids[index - 1], "section": section}
        links |= {"opposite": ids[-1 - index], "spks": f"K-{ids[index]}"}
        platforms.append(
            _subject("platform", ids[index], station=station, direction=direction, turnback=turnback, **links)
        )
        sections.append(Subject("section", section, {"from": ids[index], "to": ids[following], "use": use}))
    return platforms, sections


def _switches(platforms: list[Subject], tracks: list[Subject]) -> list[Subject]:
    """One switch for each platform with the section before it, and one for every four depot tracks."""
    before = {platform.attributes["next"]: platform.attributes["section"] for platform in platforms}
    main = [_subject("spks", f"K-{p.id}", area="mainline", platform=p.id, section=before[p.id]) for p in platforms]
    return main + [_subject("spks", f"K-{track.id}", area="depot", zone=track.id) for track in tracks[::4]]


def _gates(kind: str, prefix: str, sections: list[Subject]) -> list[Subject]:
    return [_subject(kind, f"{prefix}{n}", section=section.id) for n, section in enumerate(sections, 1)]


def _doors() -> list[Subject]:
    """Each with the intercom that is nearest to it."""
    doors = enumerate(_parts("door", DOORS_PER_CAR))
    return [_subject("door", door.id, **door.attributes, intercom=str(index // 2 + 1)) for index, door in doors]


def _parts(kind: str, per_car: int) -> list[Subject]:
    return [_subject(kind, str(index + 1), car=str(index // per_car + 1)) for index in range(CARS * per_car)]
