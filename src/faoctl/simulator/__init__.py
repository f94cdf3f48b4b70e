"""A behavioural model of a driverless line. It knows nothing of scenarios or checks; see docs/simulator.md."""

import importlib
import pkgutil
from collections.abc import Mapping

from faoctl.simulator import features, registry
from faoctl.simulator.layout import layout
from faoctl.simulator.line import Line
from faoctl.text import Text

__all__ = ["DEFECTS", "Line", "layout"]

for _module in pkgutil.walk_packages(features.__path__, f"{features.__name__}."):
    importlib.import_module(_module.name)

DEFECTS: Mapping[str, Text] = dict(sorted(registry.DEFECTS.items()))
