"""One Prefect server for all tests of a process. Give `shared_server().env` to a command, and it starts none."""

import atexit
import shutil
import tempfile
import time
from functools import cache
from pathlib import Path

import requests
from support import wait_until

from faoctl.orchestration.server import Server


class Api:
    def __init__(self, address, home):
        self.notice = home / "server.json"
        self.env = {"PREFECT_API_URL": address.url, "PREFECT_API_AUTH_STRING": address.auth}
        self.url = address.url
        self._http = requests.Session()
        self._http.trust_env, self._http.auth = False, tuple(address.auth.split(":"))

    def call(self, path, body=None, method="POST"):
        reply = self._http.request(method, self.url + path, json=body, timeout=120)
        reply.raise_for_status()
        return reply.json()

    def flow_runs(self, tester):
        """Oldest first. Tests tell theirs apart by the tester's name."""
        time.sleep(0.4)  # tests wait on this, and the answer costs the server more than a case does
        runs = self.call("/flow_runs/filter", {"sort": "EXPECTED_START_TIME_DESC"})
        named = (run for run in reversed(runs) for p in [run["parameters"]] if tester == _tester(p))
        return list(named)

    def flow_run(self, tester, name):
        return wait_until(lambda: [run for run in self.flow_runs(tester) if run["name"].startswith(name)], 240)[-1]

    def of_flow_run(self, kind, flow_run):
        """Its `task_runs` or `artifacts`."""
        return self.call(f"/{kind}/filter", {"flow_runs": {"id": {"any_": [flow_run["id"]]}}})

    def cancel(self, flow_run):
        """As the button on Prefect's page does."""
        self.call(f"/flow_runs/{flow_run['id']}/set_state", {"state": {"type": "CANCELLING"}})


def _tester(parameters):
    return (parameters.get("order") or parameters.get("request") or parameters).get("tester")


@cache
def shared_server():
    home = Path(tempfile.mkdtemp(prefix="faoctl-prefect-"))
    atexit.register(shutil.rmtree, home, ignore_errors=True)
    server = Server(home, lasting=True)
    atexit.register(server.stop)
    server.wait()
    return Api(server.address, home)
