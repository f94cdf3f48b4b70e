"""How fast the overview and the matrix answer 20 viewers, with a tenth of 1,000,000 results and with all of them.

    python benchmarks/pages.py [RESULTS [FOLDER]]

The record is that of `large_record.py`. Each viewer is logged in and fetches a whole page as often as an open page
looks for news, while cases are run and recorded one after another, so that hardly any page can be sent twice.
"""

from __future__ import annotations

import itertools
import random
import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import requests
from _usage import FAOCTL
from large_record import fill

from faoctl.engine.context import Nobody
from faoctl.engine.stop import Stop
from faoctl.planning import PlannedCase, load_flow, plan
from faoctl.record import Record, open_record
from faoctl.running.attempts import Order, run_attempt
from faoctl.spec.project import Project
from faoctl.web.accounts import AccountRole, Accounts, new_token

VIEWERS, ROUNDS, EVERY = 20, 15, 2.0
PAGES = ("/", "/matrix")


def viewer(url: str, password: str, number: int) -> requests.Session:
    session = requests.Session()
    session.trust_env = False
    session.headers["Accept-Language"] = ("en", "zh")[number // 2 % 2]
    csrf = re.findall(r'data-csrf="(\w+)"', session.get(f"{url}/login").text)[0]
    session.post(f"{url}/login", {"csrf": csrf, "name": "viewer-1", "password": password}).raise_for_status()
    return session


def look(url: str, session: requests.Session, number: int) -> list[float]:
    time.sleep(random.Random(number).uniform(0, EVERY))
    taken = []
    for _ in range(ROUNDS):
        began = time.perf_counter()
        reply = session.get(url + PAGES[number % 2], allow_redirects=False)
        taken.append(time.perf_counter() - began)
        assert reply.status_code == 200 and "0X040" in reply.text
        time.sleep(EVERY)
    return taken


def measure(record: Record, case: PlannedCase, password: str) -> dict[str, float]:
    over, found = threading.Event(), {}

    def keep_testing() -> None:
        while not over.wait(0.5):
            order = Order(case.scenario, case.subjects, "tester-1")
            run_attempt(record.project, record, order, operator=Nobody(), display=None, stop=Stop())

    command = [*FAOCTL, "serve", "--port", "0", "--no-prefect", "--project", str(record.project.root)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            url = re.findall(r"http://\S+", server.stdout.readline())[0]
            sessions = [viewer(url, password, number) for number in range(VIEWERS)]
            for state in ("at rest", "while testing"):
                with ThreadPoolExecutor(VIEWERS + 1) as pool:
                    testing = pool.submit(keep_testing if state == "while testing" else int)
                    try:
                        taken = list(pool.map(look, [url] * VIEWERS, sessions, range(VIEWERS)))
                    finally:
                        over.set()
                    testing.result()
                over.clear()
                for index, name in enumerate(("overview", "matrix")):
                    cuts = statistics.quantiles(itertools.chain(*taken[index::2]), n=20)
                    found |= {f"{name} {state}, p50": cuts[9], f"{name} {state}, p95": cuts[18]}
        finally:
            server.terminate()
    return found


def main() -> None:
    results = int(sys.argv[1]) if sys.argv[1:] else 1_000_000
    with tempfile.TemporaryDirectory() as scratch:
        folder, password = Path(sys.argv[2] if sys.argv[2:] else scratch) / "line", new_token()
        subprocess.run([*FAOCTL, "init", folder, "--trains", "40", "--stations", "30"], check=True, capture_output=True)
        Accounts(folder).add("viewer-1", AccountRole.VIEWER, password)
        project = Project(folder)
        planned = plan(project, load_flow(project, "joint-commissioning")).cases
        cases, timed = enumerate(itertools.cycle(planned)), next(c for c in planned if c.scenario.startswith("B.2."))
        with open_record(project) as record:
            fill(record, cases, results // 10)
            small = measure(record, timed, password)
            fill(record, cases, results - results // 10)
            large = measure(record, timed, password)
            print(f"{len(record.case_states())} cases; ms at {results // 10:,} and {results:,} results")
    for name, taken in large.items():
        print(f"{name:<32}{1000 * small[name]:8.0f}{1000 * taken:8.0f}{taken / small[name]:6.1f} x")


if __name__ == "__main__":
    main()
