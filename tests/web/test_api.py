"""The JSON API keeps to its description, and to the keys that were released."""

from pathlib import Path

from jsonschema import Draft202012Validator

# A line is a route, the way into its reply (* for each element), and the keys that are there.
RELEASED = Path(__file__).with_name("released_keys.txt").read_text("utf-8").splitlines()


def inside(value, way):
    if value is None:
        return []
    if not way:
        return [value]
    parts = [value[way[0]]] if way[0] != "*" else value.values() if isinstance(value, dict) else value
    return [found for part in parts for found in inside(part, way[1:])]


def test_every_reply_fits_its_description_and_has_the_released_keys(site):
    boss, desk = site.client("supervisor-1").approve_all(), site.desk
    desk.run("walk", "na no lamp", "ok", "ok", "ok")
    site.fleet.speed = 9
    site.fleet.refused.add("restore")
    attempt = desk.run("bypass", train="0102")
    site.fleet.refused.clear()
    [item] = boss.get("/api/punch").json()["rows"]
    assert boss.post(f"/punch/{item['id']}/waive", seen=attempt.id, reason="letter 118").ok
    assert boss.post(f"/attempts/{attempt.id}/notes", files={"files": ("a.pdf", b"%PDF-1.7")}, note="seen").ok
    boss.start("doors"), boss.prompt("lamp")

    described, replies = boss.get("/api/openapi.json").json(), {}
    for route, methods in described["paths"].items():
        assert route.startswith("/api/") and list(methods) == ["get"]
        if content := methods["get"]["responses"]["200"].get("content"):
            path = route.format(attempt=attempt.id, key=attempt.state.key)
            replies[route] = boss.get(path, params={"flow": "own", "checklist": "joint-commissioning"}).json()
            schema = {"components": described["components"], **content["application/json"]["schema"]}
            Draft202012Validator(schema).validate(replies[route])
    for line in RELEASED:
        (route, *way), keys = (part.split() for part in line.split(": "))
        assert all(found.keys() >= set(keys) for found in inside(replies[route], way)), line

    assert replies["/api/attempts/{attempt}"]["checks"][1]["samples"][0]["point"] == "rig.speed[train=0102]"
    debts = [(debt["undo"], debt["running"]) for debt in replies["/api/status"]["debts"]]
    assert debts == [("rig.restore[train=0102]", False), ("rig.restore[train=0101]", True)]
    listed = {each["id"] for each in replies["/api/deviations"]["rows"] if each["kind"] == "tester_na"}
    assert {name for case in replies["/api/cases"]["rows"] for name in case["deviations"]} == listed != set()
    assert boss.get("/api/attempts/none").status_code == 404
