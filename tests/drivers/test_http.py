import datetime
import ipaddress
import json
import ssl
import threading
import time
from urllib.parse import parse_qs

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from support import free_port

from faoctl.engine.protocols import LinkError, NotSent

SCENARIO = """
    id: door-bypass
    family: fault
    title: Door bypass raises an alarm
    subjects: [train]
    requires:
      - {point: rig.speed, at_most: 0 km/h}
    steps:
      - action: Bypass the door loop
        do: {command: rig.bypass_doors}
        expect:
          - {id: alarm, text: The alarm appears, point: rig.door_alarm, becomes: true, within: 20 s}
"""


def wired(site, port, bind, link="", scheme="http"):
    url = f"{scheme}://{{train.host}}:{port}"
    return site(f'links:\n  it: {{driver: http, url: "{url}", timeout: 30 s, commands: true, {link}}}\nbind: {bind}')


def test_the_plainest_site_runs_with_one_request_for_each_poll(site, web):
    def answer(request):
        posts = [path for method, path, _, _ in request.server.requests if method == "POST"]
        return json.dumps({"speed": 0, "alarm": posts == ["/bypass"]})

    peer = web(answer)
    rig = site(
        f"""
        links:
          tcms: {{driver: http, url: "http://{{train.host}}:{peer.port}", poll: 100 ms, timeout: 30 s, commands: true}}
        bind:
          rig.speed: {{link: tcms, get: /status, pick: /speed}}
          rig.door_alarm: {{link: tcms, get: /status, pick: /alarm}}
          rig.bypass_doors: {{link: tcms, post: /bypass}}
          rig.restore_doors: {{link: tcms, post: /restore}}
        params: {{}}
        """,
        {"scenarios/door-bypass.yaml": SCENARIO},
    )
    assert rig.read_all("speed", "door_alarm") == [0, False]
    assert len(peer.requests) == 1
    assert rig.run("door-bypass").verdict == "OK"
    assert [path for method, path, _, _ in peer.requests if method == "POST"] == ["/bypass", "/restore"]


@pytest.mark.parametrize(
    ("point", "keys", "body", "found"),
    [
        ("brake", "", "1", "wrong type: 1 is no valid bool"),
        ("brake", "", '"true"', 'wrong type: "true" is no valid bool'),
        ("brake", "", "null", "wrong type: null is no valid bool"),
        ("brake", "map: {0: false, 1: true}, invert: true", "1", False),
        ("brake", "map: {0: false, 1: true}", "2", "the value 2 is not in the binding's map"),
        ("mode", "map: {0x10: fam, CAM: cam}", "16", "fam"),
        ("mode", "", '"rm"', 'wrong type: "rm" is no valid enum'),
        ("speed", "", "false", "wrong type: false is no valid number"),
        ("speed", "", "NaN", "wrong type: NaN is no valid number"),
        ("speed", "scale: 0.1", "3", 0.3),
        ("speed", "scale: 0.01, offset: -1, unit: m/s", "1100", 36),
        ("count", "", "1.5", "wrong type: 1.5 is no valid integer"),
        ("speed", "pick: /a~1b/1", '{"a/b": [4, 5]}', 5),
        ("speed", "pick: /a/2", '{"a": [4, 5]}', "the reply has nothing at /a/2"),
        ("speed", "pick: /v, quality: {pick: /ok}", '{"v": 1, "ok": true}', 1),
        ("speed", "pick: /v, quality: {pick: /q, good: [192]}", '{"v": 1, "q": 24}', "bad quality: 24"),
        ("speed", "pick: /v, quality: {pick: /q}", '{"v": 1}', "bad quality: the reply has nothing at /q"),
        ("speed", "match: 'v=(.*)'", "v=10 m/s\n", 36),
        ("speed", "match: 'v=(.*)'", "v=1\nv=2\n", "the reply matches 'v=(.*)' with different values"),
        ("speed", "", "[" * 100_000, "garbled reply: not JSON"),
        ("speed", "", " " * 5_000_000, "the reply is larger than 4 MB"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_values_come_in_the_adapters_type_and_unit_or_not_at_all(site, web, point, keys, body, found):
    rig = wired(site, web(lambda _: body).port, f"{{rig.{point}: {{link: it, get: /x, {keys}}}}}")
    assert (value := rig.read(point)) == found
    assert isinstance(value, bool) == isinstance(found, bool)


def test_users_text_stays_text_in_paths_queries_pointers_and_bodies(site, web):
    odd = 'a/../b?c=1&d#"~ 门\\'
    peer = web(lambda _: json.dumps({odd: "x", "1": "y"}))
    bind = """
      rig.label: {link: it, get: /all, query: {id: "{name}"}, pick: "/{name}"}
      rig.say: {link: it, put: "/say/{words}", body: '{"n": {times}, "w": {words}, "by": "train {train}: {words}"}'}
    """
    rig = wired(site, peer.port, bind)
    assert rig.read_all(rig.target("label", name=odd), rig.target("label", name="1")) == ["x", "y"]
    rig.send("say", words=odd, times=2)
    (_, query, _, _), (method, path, _, body) = peer.requests
    assert parse_qs(query.partition("?")[2]) == {"id": [odd, "1"]}
    assert (method, path.count("/"), "?" in path) == ("PUT", 2, False)
    assert json.loads(body) == {"n": 2, "w": odd, "by": f"train 0X001: {odd}"}
    with pytest.raises(NotSent, match="not a path"):
        rig.send("say", words="..", times=1)


@pytest.mark.parametrize(
    "binding",
    [
        '{link: it, get: /door, query: {train: "{train}", door: "{door}"}, pick: /open}',
        '{link: it, get: /door, query: {train: "{train}", door: "{door}"}, pick: "/doors/{door}"}',
    ],
)
def test_a_query_that_the_reply_does_not_tell_apart_has_a_request_of_its_own(site, web, binding):
    def answer(request):
        query = parse_qs(request.path.partition("?")[2])
        doors = {door: (query["train"][0], door) == ("0X001", "1") for door in query["door"]}
        return json.dumps({"open": doors[query["door"][0]], "doors": doors})

    rig = wired(site, web(answer).port, f"{{rig.door_open: {binding}}}")
    doors = [rig.target("door_open", train, door=door) for train in ("0X001", "0X002") for door in "12"]
    assert rig.read_all(*doors) == [True, False, False, False]


def test_a_change_between_heartbeats_counts_only_if_the_last_beat_is_recent(site, web):
    """Or what a gateway froze at long ago would be handed over as it thaws."""
    replies = iter([(1, 0), (2, 0), (7, 5), (8, 9)])
    peer = web(lambda _: json.dumps(dict(zip(("life", "speed"), next(replies), strict=True))))
    link = "poll: 1 ms, heartbeat: {get: /x, pick: /life, within: 2 s}"
    rig = wired(site, peer.port, "{rig.speed: {link: it, get: /x, pick: /speed}}", link)
    assert rig.read("speed") == 0
    time.sleep(2.1)
    assert rig.read("speed") == 9


def test_a_heartbeat_that_turns_null_has_not_moved(site, web):
    beats = iter([1, None])
    peer = web(lambda _: json.dumps({"life": next(beats), "speed": 0}))
    link = "poll: 1 ms, heartbeat: {get: /x, pick: /life, within: 30 s}"
    with pytest.raises(LinkError, match="no heartbeat: null"):
        wired(site, peer.port, "{rig.speed: {link: it, get: /x, pick: /speed}}", link).read("speed")


def test_no_redirect_is_followed_and_only_the_sites_own_proxy_is_used(site, web, monkeypatch):
    other = web(lambda _: "1")
    peer = web(lambda _: (307, {"Location": f"http://127.0.0.1:{other.port}/x"}, ""))
    for name in ("http_proxy", "HTTP_PROXY", "all_proxy"):
        monkeypatch.setenv(name, f"http://127.0.0.1:{other.port}")
    for name in ("no_proxy", "NO_PROXY"):
        monkeypatch.delenv(name, raising=False)
    bind = "{rig.speed: {link: it, get: /x}, rig.apply_brake: {link: it, post: /x}}"
    rig = wired(site, peer.port, bind)
    assert rig.read("speed") == "HTTP status 307 for GET /x"
    with pytest.raises(LinkError, match="307") as raised:
        rig.send("apply_brake")
    assert not isinstance(raised.value, NotSent)
    assert (len(peer.requests), other.requests) == (2, [])
    assert wired(site, peer.port, bind, f'proxy: "http://127.0.0.1:{other.port}"').read("speed") == 1


def test_a_reply_that_denies_the_command_is_no_confirmation(site, web):
    peer = web(lambda _: '{"ok": false}')
    rig = wired(site, peer.port, "{rig.apply_brake: {link: it, post: /x, confirm: {pick: /ok, is: true}}}")
    with pytest.raises(LinkError, match="says false, not true"):
        rig.send("apply_brake")


def test_secrets_come_from_the_environment_and_are_never_shown(site, web, monkeypatch):
    peer, bind = web(lambda _: "1"), "{rig.speed: {link: it, get: /x}}"
    assert wired(site, peer.port, bind, "token_env: RIG_TOKEN").read("speed").endswith("RIG_TOKEN is not set")
    monkeypatch.setenv("RIG_TOKEN", "s3cret")
    for link in ("token_env: RIG_TOKEN", "user: me, password_env: RIG_TOKEN", "token_env: RIG_TOKEN, token_header: K"):
        assert wired(site, peer.port, bind, link).read("speed") == 1
    sent = [headers["Authorization"] or headers["K"] for _, _, headers, _ in peer.requests]
    assert sent == ["Bearer s3cret", "Basic bWU6czNjcmV0", "s3cret"]
    monkeypatch.setenv("RIG_TOKEN", "s3cret\nmore")
    assert "s3cret" not in wired(site, peer.port, bind, "token_env: RIG_TOKEN").read("speed")
    (problem,) = site(f"links: {{it: {{driver: http, url: 'http://me:s3cret@127.0.0.1'}}}}\nbind: {bind}").problems()
    assert "s3cret" not in problem


def test_https_needs_the_sites_own_ca(site, web, tmp_path):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    name, day = x509.Name.from_rfc4514_string("CN=rig"), datetime.timedelta(1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    builder = builder.add_extension(
        x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))]), False
    )
    pem = serialization.Encoding.PEM
    (tmp_path / "ca.pem").write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(pem))
    (tmp_path / "key.pem").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(tmp_path / "ca.pem", tmp_path / "key.pem")
    peer, bind = web(lambda _: "1", tls), "{rig.speed: {link: it, get: /x}, rig.apply_brake: {link: it, post: /x}}"
    for link, cause in (("", "not trusted"), ("ca: gone.pem", "cannot read")):
        with pytest.raises(NotSent, match=cause):
            wired(site, peer.port, bind, link, "https").send("apply_brake")
    assert peer.requests == []
    assert wired(site, peer.port, bind, "ca: ca.pem", "https").read("speed") == 1


def test_a_short_change_between_two_heartbeats_is_not_lost(site, web):
    replies = iter([(1, 0), (2, 0), (2, 0), (2, 9), (2, 0), (3, 0), (3, 0), (4, 0)])
    peer = web(lambda _: json.dumps(next(replies)))
    link = "poll: 1 ms, heartbeat: {get: /x, pick: /0, within: 30 s}"
    rig = wired(site, peer.port, "{rig.speed: {link: it, get: /x, pick: /1}}", link)
    assert [rig.read("speed") for _ in range(3)] == [0, 9, 0]


def test_each_train_is_a_peer_of_its_own_and_a_dead_link_holds_no_other_up(site, web):
    release = threading.Event()
    dead, live = web(lambda _: str(release.wait(60) and 0)), web(lambda _: "1")
    rig = site(f"""
        links:
          a: {{driver: http, url: "http://127.0.0.1:{dead.port}", timeout: 60 s}}
          b: {{driver: http, url: "http://localhost:{live.port}/{{train}}", timeout: 60 s}}
          c: {{driver: http, url: "http://127.0.0.1:{free_port()}"}}
        bind: {{rig.speed: {{link: a, get: /x}}, rig.count: {{link: b, get: /x}}, rig.brake: {{link: c, get: /x}}}}
    """)
    hanging = threading.Thread(
        target=rig.connection.driver_for(rig.target("speed")).read, args=([rig.target("speed")],)
    )
    hanging.start()
    assert [rig.read("count", train=train) for train in ("0X001", "0X002")] == [1, 1]
    assert "refused" in rig.read("brake")
    assert hanging.is_alive()
    release.set()
    assert [path for _, path, _, _ in live.requests] == ["/0X001/x", "/0X002/x"]
