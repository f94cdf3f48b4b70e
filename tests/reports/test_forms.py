import csv
import hashlib
import html
import io
import json
import zipfile
from datetime import UTC, date, datetime
from xml.etree import ElementTree

import docx
import openpyxl
import pytest
from support import faoctl, faoctl_json, write

from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record.attachments import add_note
from faoctl.reports.coverage import table_coverage
from faoctl.reports.dossier import write_dossier
from faoctl.reports.formats import find_format, format_names
from faoctl.reports.layout import flat
from faoctl.reports.model import FORMS, Selection, blank_report, build_report
from faoctl.reports.sheets.columns import columns_of
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import close_by_document, sign
from faoctl.spec.project import LIBRARY, Project

NOTES = ["=1+1", "<script>x</script> & ]]>", "a\x00b\x1b[2J\ufffe\u202e"]
SHOWN = [*NOTES[:2], "a\ufffdb\ufffd[2J\ufffd\ufffd"]


def content(report, name, lang="en"):
    stream = io.BytesIO()
    find_format(name).write(report, stream, lang)
    return stream.getvalue()


def written(desk, name, **selection):
    return desk.ask(lambda record: content(build_report(record, Selection(**selection)), name))


def sheets(desk, form, **selection):
    return json.loads(written(desk, "json", forms=[form], **selection))["sheets"]


def texts(name, data):
    if name == "xlsx":
        cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(data)) for row in sheet for cell in row]
        assert {cell.data_type for cell in cells if cell.value} == {"s"}
        return [cell.value for cell in cells if cell.value]
    if name == "docx":
        return [node.text for node in docx.Document(io.BytesIO(data)).element.body.iter("{*}t")]
    if name == "csv":
        return [field for row in csv.reader(io.StringIO(data.decode("utf-8-sig"), newline="")) for field in row]
    return [text for node in ElementTree.fromstring(data).iter() for text in (node.text or "", *node.attrib.values())]


def junit(desk, **selection):
    root = ElementTree.fromstring(written(desk, "junit", **selection))
    found = [(case.get("name"), case[0].tag.replace("system-out", "pass")) for case in root.iter("testcase")]
    assert (int(root.get("tests")), int(root.get("failures"))) == (
        len(found),
        [tag for _, tag in found].count("failure"),
    )
    return found


def test_what_people_type_stays_text(desk):
    walk = desk.run("walk", f"nok {NOTES[0]}", f"nok {NOTES[1]}", "ok", "nok " + "长" * 9000, tester="@SUM(A1)")
    broken = [("a.png", b"\x89PNG broken")]
    desk.ask(add_note, walk.id, "lamp", by="tester-1", text=NOTES[2], files=broken)
    for name in ("xlsx", "docx", "csv", "junit"):
        found = texts(name, written(desk, name))
        assert all(any(note in text for text in found) for note in SHOWN), name
        assert "".join(found).count("长") >= 9000, name
    assert not [field for field in texts("csv", written(desk, "csv")) if field.startswith(("=", "@"))]
    assert not any(b"\x1b" in written(desk, name) for name in ("html", "md", "json"))


@pytest.mark.parametrize("name", format_names())
def test_a_formula_and_a_script_stay_text_in_every_format(desk, name):
    formula, script = "=1+1", "<script>x</script>"
    walk = desk.run("walk", f"nok {formula}", f"nok {script}", "ok", "ok")
    for note in (formula, script):
        desk.ask(add_note, walk.id, "sign", by=note, text=note)
    for forms in ([],) if name == "junit" else ([], list(FORMS)):
        data = written(desk, name, forms=forms, checklists=["own"])
        if name in ("html", "md"):
            assert b"<script" not in data
            found = [html.unescape(data.decode())]
        else:
            found = [str(json.loads(data))] if name == "json" else texts(name, data)
        assert all(any(note in text for text in found) for note in (formula, script))
        assert name != "csv" or not any(field.startswith("=") for field in found)


def test_worksheets_are_named_within_excels_rules_and_set_up_to_print(desk):
    train = "a/b[c]" + "x" * 40
    desk.site("simulated", trains=f'"{train}"')
    for _ in range(2):
        desk.run("walk", "ok", "ok", "ok", "ok", train=train)
    book = openpyxl.load_workbook(io.BytesIO(written(desk, "xlsx", forms=["procedure"])))
    assert book.sheetnames == ["walk a b c " + "x" * 20, "walk a b c " + "x" * 16 + " (2)"]
    for sheet in book:
        assert (sheet.page_setup.paperSize, sheet.oddHeader.center.text[:9]) == (9, "SIMULATED")
        assert sheet.print_title_rows


def test_word_merges_a_steps_cells_and_marks_only_simulated_pages(desk):
    desk.site("simulated")
    desk.run("bypass")
    desk.site("lab")
    desk.run("bypass")
    document = docx.Document(io.BytesIO(written(desk, "docx", forms=["procedure"])))
    assert [section.header.paragraphs[0].text[:9] for section in document.sections] == ["SIMULATED", ""]
    assert [cell.text for cell in document.tables[0].column_cells(0)][1:5] == ["Step", "1", "1", "2"]
    assert len(document.tables[0]._tbl.findall(".//{*}tblHeader")) == 2


def test_a_traversal_has_a_row_for_each_train_and_shows_only_what_stands(desk):
    def rows():
        return [row[:5] for row in sheets(desk, "traversal", checklists=["own"])[0]["tables"][0]["rows"]]

    desk.fleet.speed = 5
    desk.run("bypass", train="0102")
    assert rows() == [["0101", "", "", "", ""], ["0102", "OK", "NOK", "OK", "NOK"]]
    desk.fleet.speed = 0
    desk.run("bypass", train="0102")
    assert rows()[1] == ["0102", "OK", "OK", "OK", "OK"]
    desk.site(more="baseline: {vehicle: V2}")
    assert rows()[1] == ["0102", "(OK)", "(OK)", "(OK)", "INCOMPLETE"]
    assert "due for retest" in written(desk, "md", forms=["procedure"], latest=True).decode()


@pytest.mark.parametrize("grain", ["", "check", "row", "step", "section"])
def test_columns_hold_every_check_once(grain):
    scenario = Project(LIBRARY).scenario("B.1.3")
    columns = columns_of(scenario, grain)
    assert sorted(check for column in columns for _, check in column.checks) == sorted(c.id for c in scenario.checks)
    assert grain or len(columns) <= 12


def test_junit_passes_only_an_ok_that_stands(desk):
    desk.fleet.speed = 5
    desk.run("bypass")
    assert junit(desk) == [("alarm", "pass"), ("slow", "failure"), ("still", "pass")]
    desk.fleet.speed = 0
    desk.run("bypass")
    assert {outcome for _, outcome in junit(desk)} == {"pass"}
    desk.run("walk", "ok", "na not fitted", sections=["cab"])
    assert junit(desk, scenarios=["walk"]) == [("lamp", "pass"), ("buzzer", "skipped"), ("(case)", "error")]
    desk.site(more="baseline: {vehicle: V2}")
    assert "pass" not in dict(junit(desk)).values()
    desk.site("simulated")
    assert "pass" not in dict(junit(desk)).values()


def test_a_sign_off_is_printed_with_its_digest_until_and_after_it_is_superseded(desk):
    for train in ("0101", "0102"):
        desk.run("bypass", train=train)
    signed = desk.ask(lambda r: sign(r, load_checklist(r.project, "own"), "1", role=SignerRole.TESTER, by="tester-1"))
    for state in ("in force", "superseded"):
        for form in ("procedure", "traversal"):
            text = written(desk, "md", forms=[form], checklists=["own"]).decode()
            assert f"signed off: {state}" in text
            assert signed.digest[:32] in text.replace(" ", "")
        desk.run("bypass")


def test_the_trace_and_the_daily_report(desk):
    items = "{id: A, class: I, scenarios: bypass}, {id: B, class: II, scenarios: [walk, later]}, {id: C, documents: d}"
    head = "checklist: own\nacceptance: by_class\ndocument_kinds: {d: Proof}\n"
    write(desk.root, {"checklists/own.yaml": f"{head}items: [{items}]"})
    passed = desk.run("bypass")
    desk.run("walk", "nok dark", "ok", "ok", "ok")
    file = ("proof.pdf", b"x")
    desk.ask(lambda r: close_by_document(r, load_checklist(r.project, "own"), "C", kind="d", reviewer="r-1", file=file))
    (trace,) = sheets(desk, "trace", checklists=["own"])
    classes, lines = (table["rows"] for table in trace["tables"][:2])
    assert [row[:4] for row in classes] == [["–", "1", "1", "0"], ["I", "1", "1", "0"], ["II", "1", "0", "1"]]
    assert [(row[0][0], row[3].split()[0], row[5]) for row in lines] == [
        ("A", "bypass", "OK"),
        ("B", "walk", "NOK"),
        ("B", "later", "not tested"),
        ("C", "Proof", "reviewed"),
    ]
    assert lines[0][6].startswith(passed.id[:8])
    today = desk.ask(lambda record: record.attempts()[0].started.date())
    counts = [sheets(desk, "daily", day=day)[0]["tables"][0]["rows"][0] for day in (today, date.min)]
    assert counts[0][0] == "1"
    assert counts[1] == ["0"] * 8
    assert sheets(desk, "daily")[0]["title"].startswith(f"Daily report {datetime.now(UTC).year}")


def test_every_form_writes_in_every_format(desk):
    desk.run("walk", "nok dark", "ok", "ok", "ok")
    with desk.record() as record:
        report = build_report(record, Selection(forms=list(FORMS), checklists=["own"]))
        for name in ("xlsx", "docx", "csv"):
            assert {"缺陷清单", "运行指标"} <= set(texts(name, content(report, name, "zh")))
        with pytest.raises(InputError, match="JUnit"):
            content(report, "junit")


def test_a_blank_form_needs_no_site_and_says_what_to_undo(desk):
    (traversal,) = blank_report(Project(desk.root), Selection(["own"], forms=["traversal"])).sheets()
    assert [row[:2] for row in flat(traversal.grids[0], "en")[3:]] == [["0101", "OK□ NOK□"], ["0102", "OK□ NOK□"]]
    (desk.root / "site.yaml").unlink()
    assert faoctl("report", "bypass", "--blank", "--out", "b.XLSX", "--lang", "en", cwd=desk.root).returncode == 0
    found = texts("xlsx", (desk.root / "b.XLSX").read_bytes())
    assert found.count("OK□ NOK□") == 3
    assert any(text.startswith("Make sure that all is undone: □ Turn the bypass off") for text in found)


def test_the_dossier_holds_its_evidence_and_matches_its_manifest(desk):
    attempt = desk.run("bypass")
    desk.ask(add_note, attempt.id, "", by="tester-1", files=[("../照片 1.jpg", b"photo")])
    done = faoctl_json("dossier", "--out", "d.zip", "--format", "html", cwd=desk.root)
    with zipfile.ZipFile(desk.root / "d.zip") as archive:
        digests = {name: hashlib.sha256(archive.read(name)).hexdigest() for name in archive.namelist()}
        listed = dict(line.split("  ")[::-1] for line in archive.read("SHA256SUMS").decode().splitlines())
    assert digests.pop("SHA256SUMS") == done["digest"]
    assert listed == digests
    photo = hashlib.sha256(b"photo").hexdigest()
    assert listed[f"evidence/{photo[:16]}-照片_1.jpg"] == photo
    assert {"1-summary.html", "traversal/own-1.html", "procedures/bypass.html", "record.faoctl"} <= set(listed)
    assert desk.ask(write_dossier, desk.root / "folder", "zh", ["md"]).settled
    assert (desk.root / "folder" / "procedures" / "bypass.md").exists()
    with pytest.raises(InputError, match="exists already"):
        desk.ask(write_dossier, desk.root / "folder", "en")


def test_a_row_is_automatic_only_if_all_its_checks_are(tmp_path):
    scenario = """
        id: B.4.1
        family: docking
        title: Ours
        source: {standard: DBJ33-FAO, table: B.4.1}
        subjects: [train]
        steps:
          - action: Look
            expect:
              - {id: a, row: 1, text: Still, point: vehicle.speed, at_most: 0 km/h}
              - {id: b, row: 2, text: Still, point: vehicle.speed, at_most: 0 km/h}
              - {id: c, row: 2, text: Heard}
              - {id: d, row: 99, text: Still, point: vehicle.speed, at_most: 0 km/h}
    """
    project = Project.open(write(tmp_path, {"scenarios/ours.yaml": scenario}))
    assert [each for each in table_coverage([project.scenario("B.4.1")]) if each.covered] == [("B.4.1", 5, 2, 1)]
