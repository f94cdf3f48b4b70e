"""Input that would grow without bound is refused, and large input inside the limits is not."""

import pytest
from rig import project

from faoctl.errors import InputError
from faoctl.spec.project import Project


def listed(count, entry="{n}"):
    return f"[{', '.join(entry.format(n=n) for n in range(count))}]"


def loop(count, check, params=""):
    checks = f"[{{for_each: {listed(count)}, expect: [{{id: c$item, {check}}}]}}]"
    return f"params: {{p: {{default: {params or 0}}}}}\nsteps: [{{action: x, expect: {checks}}}]\n"


def fragments(depth, uses):
    last = {f"scenarios/f{depth}.yaml": f"fragment: f{depth}\nsteps: [{{action: x}}]\n"}
    inner = {n: listed(uses, f"{{{{use: f{n + 1}}}}}") for n in range(1, depth)}
    return last | {f"scenarios/f{n}.yaml": f"fragment: f{n}\nsteps: {steps}\n" for n, steps in inner.items()}


USE = "steps: [{use: f1}, {action: x, expect: [{id: a, text: x}]}]\n"
TOO_MUCH = {
    "size": ("#" * 4_200_000, {}, "4 MB"),
    "nesting": ("note: " + "[" * 100_000, {}, "nest"),
    "values": (f"note: {listed(310_000, 'a')}", {}, "300,000"),
    "loop": (loop(20_001, "text: x"), {}, "20,000"),
    "one text": (loop(1, "text: $p $p", "长" * 15_000), {}, "20,000 characters"),
    "many texts": (loop(19_000, "text: $p $item", "长" * 19_000), {}, "20,000"),
    "plain texts": (loop(19_000, "text: " + "长" * 19_000), {}, "20,000"),
    "many dollars": (loop(19_000, "text: " + "$$" * 9000), {}, "20,000"),
    "many operands": (loop(19_000, "text: x, point: rig.mode, one_of: $p", listed(50_000, "FAM")), {}, "20,000"),
    "texts as data": (
        f"params: {{p: {{default: {'长' * 19_000}}}}}\n"
        f"steps: [{{for_each: {listed(90_000, 'a$p')}, steps: [{{action: x}}]}}]",
        {},
        "20,000",
    ),
    "a slip in a loop": (
        f"steps: [{{for_each: {listed(6000)}, steps: [{{action: x, do: {{command: vehicle.pres_wake}}}}]}}]",
        {},
        "unknown command",
    ),
    "fragments, deep": (USE, fragments(17, 1), "16 deep"),
    "fragments, wide": (USE, fragments(15, 9), "20,000"),
    "a time": (loop(1, "text: x, point: rig.alarm, becomes: true, within: 1e300 s"), {}, "too long"),
}
JUST_INSIDE = {
    "size": (loop(1, "text: x") + "#" * 4_100_000, {}),
    "loop": (loop(18_000, "text: Check $item, point: rig.alarm, is: true"), {}),
    "one text": (loop(1, "text: $p $item", "长" * 19_000), {}),
    "fragments": (USE, fragments(16, 1)),
    "site": (
        loop(1, "text: x"),
        {
            "site.yaml": f"name: x\nkind: lab\nsubjects:\n  train: {listed(400, '{{id: T{n}, host: 127.0.0.1}}')}\n"
            f"  platform: {listed(600, '{{id: P{n}, station: S{n}, direction: up, next: P{n}}}')}\n"
        },
    ),
}


@pytest.mark.parametrize("name", TOO_MUCH)
def test_past_a_limit(tmp_path, name):
    body, files, words = TOO_MUCH[name]
    with pytest.raises(InputError, match=rf"\.yaml:\d+: .*{words}"):
        Project.open(project(tmp_path, body, **files))


@pytest.mark.parametrize("name", JUST_INSIDE)
def test_just_inside(tmp_path, name):
    body, files = JUST_INSIDE[name]
    assert Project.open(project(tmp_path, body, **files)).scenario("t").checks
