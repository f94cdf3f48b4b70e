"""The trains, and the parts that each of them has, in the order in which a tester walks past them."""

from __future__ import annotations

from itertools import product

from faoctl.errors import InputError
from faoctl.spec.line.cells import count, is_amount, names
from faoctl.spec.line.derived import Derived
from faoctl.spec.line.fields import FACTS
from faoctl.text import Text

_LIBRARY_CARS = 6  # that the defaults of the library's parameters are for
_PARTS = {"door": "doors_per_side", "intercom": "intercoms_per_car", "smoke_detector": "smoke_detectors_per_car"}


def add_trains(line: Derived) -> None:
    facts = line.said.facts
    if fleet := facts.get("trains"):
        with line.problems.collect(fleet.where):
            if is_amount(fleet.typed) or not (numbers := names(fleet.typed)):
                raise InputError(
                    Text(
                        "give the trains' numbers, such as 0501~0540, not how many",
                        "请填写车号（如 0501~0540），而非数量",
                    )
                )
            for number in numbers:
                line.add("train", number, {}, fleet.where)
    counts = {}
    for key, fact in facts.items():
        with line.problems.collect(fact.where):
            if key in _PARTS.values() and "cars" not in facts:
                raise InputError(Text("say how many cars a train has, too", "还须填写编组辆数（cars）"))
            if key != "trains":
                counts[key] = count(fact.typed, FACTS[key], int(key in ("cars", "doors_per_side")), 24)
    if "cars" in counts:
        _add_parts(line, counts)
    if facts:
        for cab in ("TC1", "TC2"):
            line.add("cab", cab, {}, next(iter(facts.values())).where)
        line.notes.append(Text("Each train has the cabs TC1 and TC2.", "每列车两端的司机室为 TC1 和 TC2。"))


def _add_parts(line: Derived, counts: dict[str, int]) -> None:
    cars = [str(car) for car in range(1, counts["cars"] + 1)]
    line.params["video_cars"] = tuple(cars)
    for kind, key in _PARTS.items():
        if key not in counts:
            continue
        line.describe(kind)
        where = line.said.facts[key].where
        parts = _doors(counts) if kind == "door" else [(str(n), {}) for n in range(1, counts[key] + 1)]
        for car, (number, more) in product(cars, parts):
            attributes = {"car": car, **more} | (
                {"intercom": f"{car}-{more['intercom']}"} if "intercom" in more else {}
            )
            line.add(kind, f"{car}-{number}", attributes, where)
    if counts.get("doors_per_side") and counts.get("intercoms_per_car"):
        note = Text(
            "The intercoms are spread evenly along a car, and a door's release handle calls the nearest one.",
            "紧急对讲沿车厢均匀布置，车门解锁手柄联动最近的一个。",
        )
        line.notes.append(note)
    if len(cars) != _LIBRARY_CARS:
        note = Text(
            "Some parameters, such as last_car_in, are for trains of 6 cars until you set them: see docs/library.md.",
            "与车长有关的参数（如 last_car_in）默认按 6 辆编组，须在 params 中另行设置，见 docs/library.md。",
        )
        line.notes.append(note)


def _doors(counts: dict[str, int]) -> list[tuple[str, dict[str, str]]]:
    """Of one car, as on form B.31.1-3: A1, A3, A5, A7, and then B2, B4, B6, B8."""
    per_side, intercoms = counts["doors_per_side"], counts.get("intercoms_per_car", 0)
    doors = []
    for (first, side), place in product(enumerate("AB", 1), range(per_side)):
        nearest = {"intercom": str((2 * place + 1) * intercoms // (2 * per_side) + 1)} if intercoms else {}
        doors.append((f"{side}{first + 2 * place}", {"side": side, **nearest}))
    return doors
