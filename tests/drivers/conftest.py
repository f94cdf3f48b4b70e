import textwrap
import threading
from contextlib import ExitStack
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from support import write

from faoctl.drivers import check_wiring, connect
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.runner import run_case
from faoctl.errors import InputError
from faoctl.spec.project import Project
from faoctl.spec.target import Target

ADAPTER = """
    adapter: rig
    discipline: vehicle
    points:
      speed: {of: train, type: number, unit: km/h, text: Train speed}
      count: {of: train, type: integer, text: A count}
      door_alarm: {of: train, type: bool, text: Door alarm shown}
      brake: {of: train, type: bool, text: Brake applied}
      mode: {of: train, type: enum, values: [fam, cam], text: Driving mode}
      door_open: {of: train, args: {door: {type: text}}, type: bool, text: A door is open}
      label: {of: train, args: {name: {type: text}}, type: text, text: A label}
    commands:
      bypass_doors: {of: train, text: Turn the door bypass on, undo: restore_doors}
      restore_doors: {of: train, text: Turn the door bypass off}
      apply_brake: {of: train, text: Apply the brake}
      say: {of: train, args: {words: {type: text}, times: {type: integer}}, text: Announce}
"""
HEAD = """\
name: Line 5
kind: lab
subjects:
  train: [{id: 0X001, host: 127.0.0.1, slot: 1}, {id: 0X002, host: 127.0.0.1, slot: 2}]
"""


class Site:
    """A project with the rig's adapter, whose site.yaml goes on with `wiring` from line 5."""

    def __init__(self, folder, stack, wiring, files):
        write(folder, {"adapters/rig.yaml": ADAPTER, "site.yaml": HEAD + textwrap.dedent(wiring).lstrip("\n"), **files})
        self.folder, self.project, self._stack, self._connection = folder, Project(folder), stack, None

    @property
    def connection(self):
        self._connection = self._connection or self._stack.enter_context(connect(self.project, ()))
        return self._connection

    @staticmethod
    def target(name, /, train="0X001", **args):
        return Target(f"rig.{name}", (("train", train),), tuple(args.items()))

    def read_all(self, *targets):
        """Each value, or the English cause of its failure."""
        targets = [self.target(each) if isinstance(each, str) else each for each in targets]
        readings = self.connection.driver_for(targets[0]).read(targets)
        return [readings[each].error.en or readings[each].value for each in targets]

    def read(self, name, /, **more):
        return self.read_all(self.target(name, **more))[0]

    def send(self, name, /, **more):
        target = self.target(name, **more)
        self.connection.driver_for(target).send(target)

    def run(self, scenario):
        return run_case(self.project.case(scenario, {"train": "0X001"}), RunContext(self.connection, Unrecorded()))

    def problems(self):
        """Each as `file:line: message`."""
        try:
            check_wiring(self.project)
        except InputError as error:
            assert all(problem.message.zh != problem.message.en for problem in error.problems)
            return [problem.say("en").removeprefix(str(self.folder))[1:] for problem in error.problems]
        return []


@pytest.fixture
def site(tmp_path):
    with ExitStack() as stack:
        yield lambda wiring, files=None: Site(tmp_path, stack, wiring, files or {})


@pytest.fixture
def web():
    """Starts an HTTP server whose `answer(request)` gives a body, or (status, headers, body). It keeps `requests`."""

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        wbufsize = -1

        def do_GET(self):
            self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.server.requests.append((self.command, self.path, self.headers, self.body))
            answer = self.server.answer(self)
            status, headers, body = answer if isinstance(answer, tuple) else (200, {}, answer)
            self.send_response(status)
            for header in {"Content-Length": len(body.encode()), **headers}.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body.encode())

        do_POST = do_PUT = do_GET

        def log_message(self, *_):
            pass

    def start(answer, tls=None):
        server = stack.enter_context(ThreadingHTTPServer(("127.0.0.1", 0), Handler))
        server.answer, server.requests, server.port = answer, [], server.server_address[1]
        server.handle_error = lambda *_: None
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        stack.callback(server.shutdown)
        return server

    with ExitStack() as stack:
        yield start
