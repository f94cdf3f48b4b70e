"""Who gets in, and what they may send."""

import http.client
import shutil
import subprocess
import zlib
from urllib.parse import urlsplit

import pytest
from support import faoctl, faoctl_json, need

from faoctl.errors import InputError
from faoctl.record.attachments import add_note, notes
from faoctl.record.punch import punch_items
from faoctl.results.entries import Medium
from faoctl.running.attempts import Order
from faoctl.sheets.issuing import issue, prepare
from faoctl.web import accounts, gate, throttle, uploads
from faoctl.web.app import ROUTERS
from faoctl.web.server import Listening

PNG = b"\x89PNG\r\n\x1a\n" + bytes(20)
ROLES = ["nobody", "viewer", "witness", "tester", "supervisor"]
# Every other GET is for viewers. Every POST must stand here.
LEAST_ROLE = {
    "nobody": [
        "GET /login",
        "GET /language",
        "GET /static/{name}",
        "POST /login",
        "POST /logout",
        "GET /phone",
        "GET /static/{version}/{name}",
    ],
    "witness": ["POST /attempts/{attempt}/witness"],
    "tester": [
        "GET /start",
        "POST /start",
        "POST /sheets",
        "POST /sheets/hand-in",
        "POST /sheets/give-back",
        "GET /phone/session",
        "GET /phone/form",
        "POST /attempts/{attempt}/notes",
        "POST /runs/{lease}/answers",
        "POST /runs/{lease}/stop",
        "POST /debts/undo",
        "POST /sign",
        "GET /defects/new",
        "GET /paper",
        "GET /paper/type",
        "POST /paper/type",
        "POST /workbooks",
        "GET /workbooks/file",
        "POST /workbooks/hand-in",
        "POST /defects",
        "POST /punch/{item}/follow-up",
    ],
    "supervisor": [
        "GET /forms/dossier",
        "GET /baseline/confirm",
        "POST /baseline/undo",
        "POST /deviations",
        "POST /line/rename",
        "POST /debts/clear",
        "POST /sheets/call-back",
        "POST /punch/{item}/assign",
        "POST /punch/{item}/waive",
        "POST /baseline",
        "POST /baseline/accept",
        "POST /documents",
        "POST /indicators/log",
    ],
}
# A witness is no viewer: of all that needs an account, they get only this and their own POST.
FOR_A_WITNESS = {
    "GET /witness",
    "GET /attempts/{attempt}",
    "GET /attempts/{attempt}/check",
    "GET /attempts/{attempt}/round",
    "GET /files/{digest}",
    "GET /api/witness",
    "GET /api/attempts/{attempt}",
    "GET /api/files/{digest}",
}
ROUTES = [f"{method} {route.path}" for router in ROUTERS for route in router.routes for method in route.methods]


@pytest.fixture
def targets(unserved):
    """For each route, an address at which there is something."""
    desk = unserved.desk
    desk.fleet.speed = 9
    report = desk.run("bypass")
    note = desk.ask(add_note, report.id, "slow", by="tester-1", files=[("a.png", PNG)])
    names = {"attempt": report.id, "lease": report.id, "key": report.state.key, "digest": note.files[0].digest}
    names |= {"item": desk.ask(punch_items)[0].id, "name": "pages.js", "version": "1"}
    sheet = desk.ask(prepare, Order("walk", {"train": "0101"}), Medium.PHONE)
    workbook = desk.ask(prepare, Order("walk", {"train": "0101"}), Medium.WORKBOOK)
    queries = {
        "/workbooks/file": f"sheet={desk.ask(issue, workbook, check_out=False)}",
        "/paper/type": "scenario=doors&on=train=0101",
        "/phone/form": f"sheet={desk.ask(issue, sheet, check_out=False)}",
        "/item": "checklist=joint-commissioning&item=1",
        "/attempts/{attempt}/check": "id=slow",
        "/start": "scenario=doors",
        "/baseline/confirm": "subsystem=vehicle&version=2",
        "/language": "choice=zh",
        "/forms/report": "format=html",
        "/due": "flow=own",
        "/api/due": "flow=own",
    }
    paths = {route: route.split()[1] for route in ROUTES}
    return {route: f"{path.format(**names)}?{queries.get(path, '')}" for route, path in paths.items()}


def test_every_route_with_every_role_and_with_none(targets, site):
    least = {route: role for role, routes in LEAST_ROLE.items() for route in routes}
    assert {*least, *FOR_A_WITNESS} <= set(ROUTES)
    for role in ROLES:
        client = site.client(None if role == "nobody" else f"{role}-1")
        for route in sorted(ROUTES, key=lambda route: route == "POST /logout"):
            if route == "POST /login":
                continue
            reading = route.startswith("GET")
            needed = least.get(route, "viewer") if reading else least[route]
            reply = client.get(targets[route], headers={"X-Faoctl": ""}) if reading else client.post(targets[route])
            hidden = (role, needed) == ("witness", "viewer") and route not in FOR_A_WITNESS
            if hidden or ROLES.index(role) < ROLES.index(needed):
                assert reply.status_code == (401 if role == "nobody" else 403), (role, route)
            else:  # an empty form gets as far as being found wanting
                assert reply.status_code in ((200, 303) if reading else (200, 400)), (role, route, reply.text[:300])
            assert "default-src 'none'" in reply.headers["Content-Security-Policy"]
    for path in ("/docs", "/redoc", "/openapi.json"):
        assert site.client("supervisor-1").get(path).status_code == 404


def test_no_form_is_taken_without_this_sessions_token(targets, site):
    client, other = site.client("supervisor-1"), site.client("tester-1")
    before = site.service.live.version()
    for route in (route for route in ROUTES if route.startswith("POST")):
        for fields in ({"csrf": ""}, {"csrf": other.csrf()}, {"headers": {"Origin": "http://localhost:1"}}):
            assert client.post(targets[route], note="x", **fields).status_code == 403, route
    assert site.service.live.version() == before


def test_without_accounts_a_name_is_asked_and_no_other_machine_is_served(targets, unserved):
    with pytest.raises(InputError, match="only with accounts"):
        unserved.serve(names=["line5.test"])
    assert [Listening(host).local for host in ("127.0.0.1", "::1", "0.0.0.0", "", "laptop")] == [1, 1, 0, 0, 0]
    guest, note = unserved.serve().client(), targets["POST /attempts/{attempt}/notes"]
    assert guest.get("/").status_code == 200
    assert guest.post(note, note="seen").status_code == 401
    assert guest.post("/login", name=" ").status_code == 400
    assert guest.log_in("测试员甲").post(note, note="seen").ok
    assert unserved.desk.ask(notes)[-1].by == "测试员甲"
    unserved.add_people()
    assert guest.get("/").headers["Location"] == "/login?to=%2F"


def test_removing_the_last_account_opens_no_door_to_others(unserved):
    unserved.accounts.add("tester-1", accounts.AccountRole.TESTER, unserved.password)
    client = unserved.serve(names=["line5.test"]).client("tester-1")
    unserved.accounts.remove("tester-1")
    assert client.get("/api/status").status_code == 401
    assert client.post("/login", name="anyone").status_code == 401


def test_only_known_host_names_are_answered(unserved):
    client = unserved.add_people().serve(names=["Line5.test"]).client()
    hosts = {"line5.test:80": 200, "localhost": 200, "[::1]:1": 200, "other.test": 421, "127.0.0.1.test": 421}
    assert {host: client.get("/login", headers={"Host": host}).status_code for host in hosts} == hosts
    for to in ("//other.test", "/\\other.test", "http://other.test"):
        assert client.get("/language", params={"choice": "en", "to": to}).headers["Location"] == "/"


def test_sessions_end(site, monkeypatch):
    changed, removed, left = site.client("tester-1"), site.client("viewer-1"), site.client("supervisor-1")
    kept = site.client()
    kept.http.cookies.update(left.http.cookies)
    assert kept.get("/api/status").ok
    site.accounts.set_password("TESTER-1", "another password")
    site.accounts.remove("viewer-1")
    site.accounts.add("viewer-1", accounts.AccountRole.SUPERVISOR, site.password)
    left.post("/logout")
    monkeypatch.setattr(accounts, "SESSION_TIME", -1)
    for client in (changed, removed, kept, site.client("测试员乙")):
        assert client.get("/api/status").status_code == 401


def test_guesses_are_limited_on_the_form_and_the_api(site, monkeypatch):
    client = site.client()
    assert client.get("/api/status", auth=("tester-1", site.password)).ok
    assert client.get("/", auth=("tester-1", site.password)).status_code == 303
    assert client.get("/api/status", auth=("Tester-1", "wrong")).status_code == 401
    tries = [client.post("/login", name="tester-1", password="wrong").status_code for _ in range(5)]
    assert tries == [401, 401, 401, 401, 429]
    assert client.post("/login", name="tester-1", password=site.password).status_code == 429
    site.client("viewer-1")
    monkeypatch.setattr(throttle, "WINDOW", 0)
    site.client("tester-1")


def test_a_large_body_is_refused_before_it_is_sent(site):
    def status(client, **headers):
        cookie = "; ".join(f"{name}={value}" for name, value in client.http.cookies.items())
        connection = http.client.HTTPConnection(urlsplit(site.url).netloc, timeout=60)
        headers |= {"Cookie": cookie, "Content-Type": "multipart/form-data; boundary=x"}
        connection.request("POST", "/documents", headers={k.replace("_", "-"): v for k, v in headers.items()})
        with connection.getresponse() as reply:
            connection.close()
            return reply.status

    assert status(site.client("viewer-1"), Content_Length=gate.MAX_FORM + 1) == 413
    assert status(site.client("tester-1"), Content_Length=2 * uploads.MAX_UPLOAD) == 413
    assert status(site.client("tester-1"), Transfer_Encoding="chunked") == 411


def test_uploads_are_told_by_their_content(targets, site):
    tester, path = site.client("tester-1"), targets["POST /attempts/{attempt}/notes"]
    for name, content in {"a.jpg": b"<script>", "a.svg": b"<svg/>", "a.log": b"MZ\0\0\1\0\0\0", "a.png": b""}.items():
        assert tester.post(path, files={"files": (name, content, "image/png")}).status_code == 415, name
    assert tester.post(path, files=[("files", ("a.png", PNG))] * 11).status_code == 413
    for _ in range(2):  # the reply to the first was lost
        assert tester.post(path, files=[("files", ("../a.html", PNG)), ("files", ("日志.log", b"<script>"))]).ok
    _, note = site.desk.ask(notes)
    assert [file.name for file in note.files] == ["a.html.png", "日志.log"]
    photo, log = (tester.get(f"/files/{file.digest}", params={"name": "x\r\n.html"}).headers for file in note.files)
    assert (photo["Content-Type"], log["Content-Type"]) == ("image/png", "application/octet-stream")
    assert log["Content-Disposition"] == "attachment; filename*=UTF-8''x%0D%0A.html"


def test_tls(unserved, tmp_path):
    cert, key = tmp_path / "cert.pem", tmp_path / "key.pem"
    make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=faoctl -addext"
    openssl = [need(shutil.which("openssl"), "openssl"), *make.split(), "subjectAltName=IP:127.0.0.1"]
    subprocess.run([*openssl, "-out", cert, "-keyout", key], check=True, capture_output=True)
    with pytest.raises(InputError, match="PEM certificate"):
        unserved.serve(cert=key, key=key)
    client = unserved.add_people().serve(cert=cert, key=key).client()
    client.http.verify = str(cert)
    cookie = client.post("/login", name="tester-1", password=unserved.password).headers["Set-Cookie"]
    assert unserved.url.startswith("https://") and "Secure" in cookie and "HttpOnly" in cookie


def test_accounts_from_the_command_line_stay_out_of_exports(unserved, tmp_path):
    root = unserved.desk.root
    assert faoctl("user", "add", "测试员甲", "--role", "tester", cwd=root, typed="short\n").returncode == 2
    added = faoctl_json("user", "add", "测试员甲", "--role", "Tester", cwd=root, typed="first password\r\n")
    assert added == [{"name": "测试员甲", "role": "tester"}]
    assert unserved.accounts.check("测试员甲", "first password")
    faoctl_json("user", "password", "测试员甲", cwd=root, env={"FAOCTL_PASSWORD": "second password"})
    assert unserved.accounts.check("测试员甲", "ｓｅｃｏｎｄ password")
    unserved.desk.run("bypass")
    assert faoctl("export", "--out", tmp_path / "a.faoctl", cwd=root).returncode == 0
    stored = (root / ".faoctl" / "accounts.db").read_bytes()
    assert b"scrypt$32768" in stored and b"second password" not in stored
    exported = (tmp_path / "a.faoctl").read_bytes()
    exported = zlib.decompress(exported.partition(b"\n")[2], 47)
    assert b"bypass" in exported and b"scrypt" not in exported
    assert faoctl_json("user", "remove", "测试员甲", cwd=root) == []
