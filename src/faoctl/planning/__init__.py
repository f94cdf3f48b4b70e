"""From a checklist and a site to cases, their order, and how far they have got. See docs/planning.md."""

from faoctl.planning.cases import Filters, Gap, Plan, PlannedCase
from faoctl.planning.dispatch import Dispatcher
from faoctl.planning.library import check_plans, checklist_ids, flow_ids, load_checklist, load_flow
from faoctl.planning.planner import plan
from faoctl.planning.progress import progress
from faoctl.planning.timetable import Schedule, Slot, plan_json, schedule

__all__ = [
    "Dispatcher",
    "Filters",
    "Gap",
    "Plan",
    "PlannedCase",
    "Schedule",
    "Slot",
    "check_plans",
    "checklist_ids",
    "flow_ids",
    "load_checklist",
    "load_flow",
    "plan",
    "plan_json",
    "progress",
    "schedule",
]
