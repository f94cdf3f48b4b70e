"""A scenario as JSON: what `show` prints, and what an attempt keeps of the scenario as it was run."""

from __future__ import annotations

import hashlib
import json
from typing import Any

from faoctl.spec.model import Action, Call, Check, Condition, Group, Routine, Scenario, Section, Step
from faoctl.spec.naming import Reworded
from faoctl.text import Text


def scenario_snapshot(scenario: Scenario) -> dict[str, Any]:
    """Everything that a form or a reviewer needs, readable without the files that it came from."""
    return {
        "id": scenario.id,
        "family": scenario.family,
        "title": scenario.title.to_json(),
        "source": dict(scenario.source),
        "note": scenario.note.to_json(),
        "roles": {role.name: role.kind for role in scenario.roles},
        "sections": [_section(section) for section in scenario.sections],
        "routine": scenario.routine and _routine(scenario.routine),
    }


def scenario_digest(scenario: Scenario) -> str:
    """Changes with what is done, asked or judged, a site's limits included.

    Results of another digest are due for retest, so it leaves out titles, notes and the words that go with a
    command or a point. Stored records hold it: what goes into it must not change between releases.
    """
    sections = [_substance(section) for section in scenario.sections]
    roles = {role.name: role.kind for role in scenario.roles}
    return hashlib.sha256(json.dumps([roles, sections], sort_keys=True).encode("ascii")).hexdigest()


def _substance(section: Section) -> dict[str, Any]:
    steps = [
        {
            "number": step.number,
            "action": _as_typed(step.action),
            "do": [_action_substance(action) for action in step.do],
            "checks": [_check_substance(check) for check in step.checks],
        }
        for step in section.steps
    ]
    return {
        "id": section.id,
        "setup": [_action_substance(action) for action in section.setup],
        "requires": [_check_substance(check) for check in section.requires],
        "steps": steps,
    }


def _action_substance(action: Action) -> dict[str, Any]:
    return action.target.to_json() if isinstance(action, Call) else {"text": _as_typed(action.text), "command": None}


def _check_substance(check: Check) -> dict[str, Any]:
    return _judged(check) if check.condition else _judged(check) | {"text": _as_typed(check.text)}


def _as_typed(text: Text) -> dict[str, str]:
    return (text.typed if isinstance(text, Reworded) else text).to_json()


def _routine(routine: Routine) -> dict[str, Any]:
    return {"columns": [text.to_json() for text in routine.columns], "round": routine.round, "summary": routine.summary}


def _section(section: Section) -> dict[str, Any]:
    return {
        "id": section.id,
        "title": section.title.to_json(),
        "setup": [_action(action) for action in section.setup],
        "requires": [_check(check) for check in section.requires],
        "steps": [_step(step) for step in section.steps],
    }


def _step(step: Step) -> dict[str, Any]:
    return {
        "number": step.number,
        "block": step.block,
        "action": step.action.to_json(),
        "do": [_action(action) for action in step.do],
        "checks": [_check(check) for check in step.checks],
    }


def _action(action: Action) -> dict[str, Any]:
    return {"text": action.text.to_json(), "command": action.target.to_json() if isinstance(action, Call) else None}


def _check(check: Check) -> dict[str, Any]:
    words = {"text": check.text, "expected": check.expected, "limits": check.limits}
    return _judged(check) | {key: text.to_json() for key, text in words.items()} | {"indicator": check.indicator}


def _judged(check: Check) -> dict[str, Any]:
    """All of this goes into the digest."""
    timing = check.timing
    return {
        "id": check.id,
        "discipline": check.discipline,
        "row": check.row,
        "automatic": check.automatic,
        "critical": check.critical,
        "condition": _condition(check.condition) if check.condition else None,
        "measure": check.measure.to_json() if check.measure else None,
        "timing": {
            "within": timing.within,
            "not_before": timing.not_before,
            "after": timing.after,
            "for": timing.span,
            "throughout": timing.throughout,
            "until": timing.until,
        },
    }


def _condition(condition: Condition) -> dict[str, Any]:
    if isinstance(condition, Group):
        return {condition.mode: [_condition(part) for part in condition.parts]}
    return {"point": condition.target.to_json(), **condition.limit.to_json()}
