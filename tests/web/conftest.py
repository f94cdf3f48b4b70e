"""A project with a train behind a real HTTP port, its pages on a real port, and people who use them."""

import os
import re
import shutil
from contextlib import ExitStack

import pytest
import requests
from recorded import desk, either, fleet  # noqa: F401
from support import need, wait_until, write

from faoctl.engine.stop import Stop
from faoctl.web import accounts
from faoctl.web.accounts import AccountRole, Accounts
from faoctl.web.server import Listening, serving

PASSWORD = "correct horse"
PEOPLE = {"viewer-1": "viewer", "tester-1": "tester", "测试员乙": "tester", "supervisor-1": "supervisor"}
PEOPLE |= {"witness-1": "witness"}
FILES = {
    "adapters/cab.yaml": """
        adapter: cab
        discipline: vehicle
        commands:
          isolate: {of: train, text: Isolate door 3, undo: deisolate}
          deisolate: {of: train, text: Put door 3 back in service}
    """,
    "scenarios/doors.yaml": """
        id: doors
        family: fault
        title: {en: Door alarm, zh: 车门报警}
        subjects: [train]
        steps:
          - action: Bypass the loop
            do: {command: rig.bypass}
            expect:
              - {id: slow, text: The train is slow, point: rig.speed, at_most: $rig_speed}
              - {id: lamp, text: The lamp is lit, discipline: vehicle}
              - {id: screen, text: The screen shows it, discipline: iscs}
    """,
    "scenarios/gap.yaml": """
        id: gap
        family: fault
        title: Door gap
        subjects: [train]
        steps:
          - action: Isolate the door
            do: {command: cab.isolate}
            expect: [{id: gap, text: The gap is small, at_most: 10 mm}]
    """,
    "flows/own.yaml": """
        flow: own
        title: Our doors
        checklist: joint-commissioning
        stages: [{items: [2]}]
    """,
    "checklists/joint-commissioning.yaml": """
        checklist: joint-commissioning
        title: Our list
        document_kinds: {certificate: Safety certificate}
        items:
          - {id: 1, title: Bypass, scenarios: [bypass], scope: [{every: train}], disciplines: [vehicle]}
          - {id: 2, title: Doors, scenarios: [doors], disciplines: [vehicle, iscs]}
          - {id: 3, title: Safety case, documents: [certificate]}
    """,
}


class Client:
    """Someone at the pages without a browser."""

    def __init__(self, url):
        self.url, self.http = url, requests.Session()
        self.http.trust_env = False

    def get(self, path, **options):
        return self.http.get(self.url + path, allow_redirects=False, timeout=120, **options)

    def csrf(self):
        return re.search(r'data-csrf="(\w+)"', self.get("/login").text)[1]

    def post(self, path, files=None, headers=None, **fields):
        data, headers = {"csrf": self.csrf(), **fields}, {"X-Faoctl": "form", **(headers or {})}
        return self.http.post(self.url + path, data, files=files, headers=headers, allow_redirects=False, timeout=120)

    def log_in(self, name, password=PASSWORD):
        reply = self.post("/login", name=name, password=password)
        assert reply.ok, reply.text
        return self

    def start(self, scenario, train="0101", **more):
        reply = self.post("/start", scenario=scenario, on=f"train={train}", section="main", **{"by": "check", **more})
        assert reply.ok, reply.text
        return reply.json()["go"].removeprefix("/runs/")

    def prompt(self, what):
        """Waits for an open prompt of that check or kind, as the API shows it. Returns its run and its id."""

        def find():
            leases = self.get("/api/status").json()["leases"]
            return [(e["id"], p["id"]) for e in leases for p in e["waiting"] if what in (p["check"], p["kind"])]

        return wait_until(find, 120)[0]

    def answer(self, prompt, reply, **more):
        run, prompt_id = self.prompt(prompt) if isinstance(prompt, str) else prompt
        return self.post(f"/runs/{run}/answers", prompt=prompt_id, reply=reply, **more)

    def approve_all(self):
        """The list of these tests takes the place of a built-in one, and that is a deviation."""
        ticked = re.findall(r'name="ticked" value="([^"]+)"', self.get("/deviations").text)
        assert self.post("/deviations", ruling="approve", ticked=ticked, reason="as in the contract").ok
        return self

    def ended(self, attempt):
        wait_until(lambda: not self.get("/api/status").json()["leases"])
        found = self.get(f"/api/attempts/{attempt}").json()
        return found | {"checks": {check["id"]: check for check in found["checks"]}}


class Site:
    def __init__(self, desk, stack):  # noqa: F811
        self.desk, self.fleet, self._stack = desk, desk.fleet, stack
        self.accounts = Accounts(write(desk.root, FILES))
        self.password = PASSWORD

    def add_people(self):
        for name, role in PEOPLE.items():
            self.accounts.add(name, AccountRole(role), PASSWORD)
        return self

    def serve(self, **where):
        stop = Stop()
        self.service, self.url = self._stack.enter_context(
            serving(self.desk.root, Listening(**where), lambda text: None, "en", stop)
        )
        self._stack.callback(setattr, stop, "requests", 2)  # nobody is left to undo by hand
        return self

    def client(self, name=None, url=None):
        client = Client(url or self.url)
        self._stack.callback(client.http.close)
        return client.log_in(name) if name else client


@pytest.fixture
def unserved(desk, monkeypatch):  # noqa: F811
    monkeypatch.setattr(accounts, "_COST", (16, 1, 1))
    with ExitStack() as stack:
        yield Site(desk, stack)


@pytest.fixture
def site(unserved):
    return unserved.add_people().serve()


@pytest.fixture(scope="module")
def chromium():
    from playwright.sync_api import sync_playwright

    path = need(os.environ.get("FAOCTL_CHROMIUM") or shutil.which("chromium"), "chromium")
    flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    flags += ["--no-proxy-server", "--host-resolver-rules=MAP line.test 127.0.0.1"]  # a name that is not localhost
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=path, args=flags) as browser:
        yield browser
