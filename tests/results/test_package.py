"""What holds for every class of the package."""

import importlib
import pkgutil
from dataclasses import fields, is_dataclass

import pytest
from results.made import NA, Case, log, logs_used

import faoctl.results

MODULES = [importlib.import_module(m.name) for m in pkgutil.walk_packages(faoctl.results.__path__, "faoctl.results.")]
CLASSES = {
    name: each
    for module in MODULES
    for name, each in vars(module).items()
    if isinstance(each, type) and each.__module__ == module.__name__ and not name.startswith("_")
}
# These are filled in step by step, or made by the thousand, for which a frozen class is too slow.
NOT_FROZEN = {"Findings", "Basis", "SectionSummary", "Overruling", "Fault", "CaseSummary", "CaseState"}


@pytest.mark.parametrize("name", [name for name, each in CLASSES.items() if is_dataclass(each)])
def test_no_view_can_change_what_the_record_keeps_for_the_next(name):
    assert CLASSES[name].__dataclass_params__.frozen or name in NOT_FROZEN


def parts(value):
    """Every dataclass that it is made of."""
    if is_dataclass(value):
        return [value, *parts([getattr(value, each.name) for each in fields(value)])]
    inner = value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()
    return [part for each in inner for part in parts(each)]


def test_what_stays_in_memory_for_every_case_of_a_line_carries_no_dict():
    case = Case().fails().passes(b=NA, by="tester-2", logs=logs_used(log(minute=150))).approve()
    kept = parts([case.summary(), case.state()])
    assert len({type(each) for each in kept}) > 10
    assert [type(each).__name__ for each in kept if hasattr(each, "__dict__")] == []


def test_every_class_says_what_it_is():
    made_up = [name for name, each in CLASSES.items() if not each.__doc__ or each.__doc__.startswith(f"{name}(")]
    assert made_up == []
