"""Small projects and recorded cases for the tests of planning."""

import dataclasses
import json
from datetime import UTC, datetime

from support import write

from faoctl.planning import Filters, load_checklist, load_flow, plan, progress
from faoctl.results.cases import CaseState
from faoctl.results.checks import CaseVerdict
from faoctl.results.deviations import Approvals, Ruling
from faoctl.spec.project import Project

DEPOT_ZONE = {"kind": "zone", "where": {"area": "depot"}}
MAIN_ZONE = {"kind": "zone", "where": {"area": "mainline"}}


def trains(count):
    return [f"T{n}" for n in range(1, count + 1)]


def zones(depot, mainline):
    stabling = [{"id": f"{n}G", "area": "depot"} for n in range(1, depot + 1)]
    return stabling + [{"id": f"M{n}", "area": "mainline"} for n in range(1, mainline + 1)]


def scenario(*subjects, sections=(), **keys):
    def steps(check):
        return [{"action": "Look", "expect": [{"id": check, "text": "All is well"}]}]

    body = (
        {"sections": [{"id": name, "steps": steps(name)} for name in sections]} if sections else {"steps": steps("a")}
    )
    return {"family": "operation", "title": "A test", "subjects": subjects, "duration": "10 min", **body, **keys}


def line(folder, subjects, scenarios, items, *, flow=None, site=None, checklist=None):
    """A project with the checklist and the flow `own`. JSON is YAML too."""
    files = {f"scenarios/{name}.yaml": {"id": name, **body} for name, body in scenarios.items()}
    files["site.yaml"] = {"name": "Line", "kind": "lab", "subjects": subjects, **(site or {})}
    files["checklists/own.yaml"] = {"checklist": "own", "items": items, **(checklist or {})}
    files["flows/own.yaml"] = {"flow": "own", "checklist": "own", **(flow or {})}
    return Project(write(folder, {name: json.dumps(body, indent=1) for name, body in files.items()}))


def state(name, subjects, verdict="OK", **others):
    fields = dict.fromkeys((field.name for field in dataclasses.fields(CaseState)), ())
    fields |= {"key": f"{name}{sorted(subjects.items())}", "scenario": name, "subjects": subjects, "duration": None}
    done = verdict == "OK" or others.get("waived", False)
    fields |= {"done": done, "proved": done}
    return CaseState(**fields | {"kinds": {role: role for role in subjects}, "verdict": CaseVerdict(verdict)} | others)


def passed(cases):
    return [state(case.scenario, case.subjects) for case in cases]


def planned(project, states=(), **filters):
    return plan(project, load_flow(project, "own"), states, Filters(**filters))


def standing(project, states=(), documents=(), *, approved=False):
    checklist = load_checklist(project, "own")
    found = progress(project, checklist, states, documents)
    ruling = Ruling("fact", "supervisor-1", "agreed", datetime.now(UTC))
    approvals = Approvals({each.id: ruling for each in found.deviations})
    return progress(project, checklist, states, documents, approvals=approvals) if approved else found
