"""One unattended run, for tests to kill."""

import os
import sys
from pathlib import Path

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.record import leases, open_record
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project


class Lines:
    def result(self, check, result):
        print("shown", check.id, result.verdict, flush=True)

    def event(self, event):
        pass


if __name__ == "__main__":
    folder, scenario, train = sys.argv[1:]
    leases.LEASE_TIME = float(os.environ.get("LEASE_TIME", leases.LEASE_TIME))
    project = Project(Path(folder))
    with open_record(project) as record:
        order = Order(scenario, {"train": train}, "tester-2")
        report = run_attempt(project, record, order, operator=Nobody(), display=Lines(), stop=Stop())
    print("ended", report.outcome.ending, report.verdict)
