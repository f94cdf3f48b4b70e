import io
import json
import re
from html.parser import HTMLParser

import pytest
from rig import answer
from support import faoctl, faoctl_json
from wcwidth import wcswidth

from faoctl.errors import InputError
from faoctl.record.attachments import add_note
from faoctl.reports.formats import find_format, format_names, write_report
from faoctl.reports.model import Selection, build_report

NOTE = "<script>x</script> | *a* [b](c) {0} =1+1"


def written(desk, name, lang="en", **selection):
    stream = io.BytesIO()
    with desk.record() as record:
        find_format(name).write(build_report(record, Selection(**selection)), stream, lang)
    return stream.getvalue().decode(errors="replace")


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.text, self.links = set(), "", []
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.links += [value for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data):
        self.text += data


@pytest.fixture
def tested(desk):
    desk.fleet.speed = 5
    desk.run("bypass")
    walk = desk.run("walk", "ok", lambda p: [answer(p.asked[0], f"nok {NOTE}")], "ok", "ok", "ok", tester="测试员甲")
    desk.ask(add_note, walk.id, "lamp", by=NOTE, text="a\n# b", files=[("a.png", b"\x89PNG"), ("b.svg", b"<svg/>")])
    return desk


def test_json_holds_every_check(tested):
    data = json.loads(written(tested, "json"))
    bypass, walk = data["attempts"]
    assert [(c["id"], c["verdict"], c["observed"]) for c in bypass["checks"]] == [
        ("alarm", "OK", True),
        ("slow", "NOK", 5),
        ("still", "OK", True),
    ]
    lamp = walk["checks"][0]
    assert (lamp["reason"]["en"], lamp["corrected_from"][0]["verdict"], lamp["notes"][0]["by"]) == (NOTE, "OK", NOTE)
    states = {item["item"]: item["state"] for item in data["items"] if item["checklist"] == "own"}
    assert (states, len(data["punch"])) == ({"1": "failed", "2": "failed", "3": "not_started"}, 2)


@pytest.mark.parametrize(("lang", "words"), [("en", "Expected result"), ("zh", "期望结果")])
def test_the_page_is_self_contained_and_notes_stay_text(tested, lang, words):
    page = Page(written(tested, "html", lang))
    assert all(each in page.text for each in (words, NOTE, "5 km/h", "3 km/h", "0101", "测试员甲", "Speed"))
    assert not page.tags & {"script", "link", "svg"}
    assert {link[:14] for link in page.links if not link.startswith("#")} == {"data:image/png"}


def test_markdown_keeps_its_tables_whatever_a_note_holds(tested):
    text = written(tested, "md")
    assert r"&lt;script&gt;x&lt;/script&gt; \| \*a\* \[b\](c) {0} =1+1" in text
    assert "\n# b" not in text
    tables = [block.splitlines() for block in text.split("\n\n") if block.startswith("|")]
    assert len(tables) > 6
    assert all(len({len(re.findall(r"(?<!\\)\|", line)) for line in table}) == 1 for table in tables)


@pytest.mark.parametrize("name", ["html", "md"])
def test_a_simulated_attempt_is_marked_wherever_it_shows(desk, name):
    desk.site("simulated")
    desk.run("bypass")
    assert (
        written(desk, name).count("SIMULATED: these")
        == written(desk, name).count("<h1>" if name == "html" else "\n## ")
        > 2
    )
    desk.site("lab")
    assert "SIMULATED, does not count on this site" in written(desk, name)


def test_the_form_of_some_sections_says_so(desk):
    desk.run("walk", "ok", "ok", sections=["cab"])
    assert "only 1 of the 2 sections" in written(desk, "md")


def test_a_selection(tested):
    def chosen(**selection):
        return [each["id"] for each in json.loads(written(tested, "json", **selection))["attempts"]]

    tested.fleet.speed = 0
    retest, other = tested.run("bypass").id, tested.run("bypass", train="0102").id
    assert chosen(scenarios=["BYPASS"], latest=True) == [retest, other]
    assert chosen(subjects={"train": "0102"}) == chosen(attempts=[other[:8]]) == [other]
    with pytest.raises(InputError, match="unknown train"):
        chosen(subjects={"train": "0103"})


def test_every_format_writes_an_empty_record_and_spares_the_projects_files(desk):
    with desk.record() as record:
        report = build_report(record, Selection())
        for name in format_names():
            write_report(report, name, desk.root / "out" / name, "zh")
            assert (desk.root / "out" / name).stat().st_size
        with pytest.raises(InputError):
            write_report(report, "md", desk.root / "site.yaml", "en")


def test_the_commands(tested):
    done = faoctl("status", "--lang", "zh", cwd=tested.root)
    header, _, *rows = next(block for block in done.stdout.split("\n\n") if block.startswith("用例\n")).splitlines()[1:]
    assert done.returncode == 0
    assert {wcswidth(row.partition("NOK")[0]) for row in rows} == {wcswidth(header.partition("测试结果")[0])}
    assert faoctl_json("report", "--out", "forms/night.md", cwd=tested.root)["attempts"] == 2
    assert (tested.root / "forms" / "night.md").read_text(encoding="utf-8").startswith("# Line 5")
    assert faoctl("report", "--format", "pdf", cwd=tested.root).returncode == 2
