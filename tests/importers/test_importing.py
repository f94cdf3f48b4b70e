"""The project that an import leaves behind."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import faoctl, faoctl_json, write

from faoctl.engine.clock import VirtualClock
from faoctl.engine.context import RunContext, Unrecorded
from faoctl.engine.protocols import Answer, PromptKind, Reply
from faoctl.engine.runner import run_case
from faoctl.errors import InputError
from faoctl.importers import import_document
from faoctl.importers.lines import tidy
from faoctl.spec.checklists import build_checklist
from faoctl.spec.project import Project
from faoctl.spec.schema import read_checked

DOCUMENTS = Path(__file__).parent / "documents"
TWO = "Case,Action,Expected\nT-1,Press,It sounds\nT-2,Pull,It rings\n"
SITE = "name: Lab\nkind: lab\nsubjects:\n  train: [{id: T1}]\n"


class ByHand:
    """A site with nothing connected, and a tester who finds everything in order."""

    attended = True

    def __init__(self):
        self.clock = VirtualClock()
        self.asked, self._open = [], []

    def driver_for(self, target):
        return None

    def ask(self, prompt):
        self.asked.append(prompt.text.zh)
        self._open.append(Answer(prompt.id, Reply.OK if prompt.kind is PromptKind.QUESTION else Reply.DONE, "tester-1"))

    def withdraw(self, prompt_id):
        pass

    def answers(self, timeout):
        given, self._open = self._open, []
        return given


def load(tmp_path, text, name="doc.csv", **options):
    return import_document(write(tmp_path, {name: text}) / name, tmp_path / "out", **options)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def messages(imported):
    return "\n".join(warning.say("en") for warning in imported.warnings)


def test_the_command_leaves_a_valid_project_that_a_person_can_run(tmp_path):
    result = faoctl_json("import", DOCUMENTS / "platform.docx", "--out", tmp_path)
    assert [(one["id"], one["checks"]) for one in result["scenarios"]] == [("P.1-1", 5), ("LAB-PUMP-F-3-001", 2)]
    assert "platform.docx[paragraph 6]: skipped" in result["warnings"][0]
    assert faoctl("validate", "--project", tmp_path).returncode == 0
    site = ByHand()
    outcome = run_case(Project(tmp_path).scenario("LAB-PUMP-F-3-001"), RunContext(site, Unrecorded(), site))
    assert outcome.verdict == "OK"
    assert site.asked[:6] == [
        "集水坑无积水。",
        "控制箱置于自动位。",
        "抬起浮球。",
        "水泵启动。",
        "放下浮球。",
        "水泵停止。",
    ]


def test_a_document_without_procedures_is_bad_input(tmp_path):
    done = faoctl(
        "import", write(tmp_path, {"a.csv": "x,y\n1,2\n"}) / "a.csv", "--out", tmp_path / "out", "--lang", "zh"
    )
    assert (done.returncode, "a.csv:1: 未找到测试规程" in done.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


def test_the_checklist_groups_cases_by_item_under_the_strictest_class(tmp_path):
    rows = "A-1-001,II,Do,Done\nA-1-002,I,Do,Done\nA-2-001,III,Do,Done\nA-3-001,II,Do,Done\nA-3-002,,Do,Done\n"
    imported = load(tmp_path, "Case,Class,Action,Expected\n" + rows, "cbtc-atp.csv")
    assert imported.checklist == "cbtc-atp-imported"
    checklist = build_checklist(read_checked(tmp_path / "out/checklists/cbtc-atp-imported.yaml", "checklist"))
    assert [(item.id, len(item.scenarios), checklist.decides(item)) for item in checklist.items.values()] == [
        ("A-1", 2, True),
        ("A-2", 1, False),
        ("A-3", 2, True),
    ]
    assert read_checked(tmp_path / "out/flows/cbtc-atp-imported.yaml", "flow")["checklist"] == checklist.id


def test_a_train_is_the_subject_once_the_site_has_trains(tmp_path):
    text = "Table X.1 Horn\nTest train:,Date:\nAction,Expected\nPress,It sounds\n"
    assert "no subject" in messages(load(tmp_path, text))
    assert Project(tmp_path / "out").roles("X.1") == ()
    write(tmp_path / "out", {"site.yaml": SITE})
    assert load(tmp_path, text).warnings == []
    assert Project(tmp_path / "out").case("X.1", {}).subjects["train"].id == "T1"


def test_replacing_a_built_in_scenario_is_said_and_keeps_its_subjects(tmp_path):
    built_in = Project(tmp_path).scenario("B.1.3")
    kinds = "".join(f"  {kind}: [{{id: X}}]\n" for kind in {role.kind for role in built_in.roles})
    write(tmp_path / "out", {"site.yaml": f"name: Lab\nkind: lab\nsubjects:\n{kinds}"})
    imported = load(tmp_path, "Table B.1.3 Ours\nAction,Expected\nPress,It sounds\n")
    assert "B.1.3 replaces the built-in" in messages(imported)
    ours = Project(tmp_path / "out").scenario("B.1.3")
    assert (ours.title.en, ours.family, ours.roles) == ("Ours", built_in.family, built_in.roles)


def test_importing_again_updates_all_but_edited_files(tmp_path):
    first, second = (one.path for one in load(tmp_path, TWO).scenarios)
    first.write_bytes(first.read_bytes().replace(b"\n", b"\r\n"))  # a checkout on Windows is no edit
    edited = second.rename(second.parent.parent / "moved.yaml")
    edited.write_bytes(edited.read_bytes() + b"# ours\n")
    revised = TWO.replace("It", "Nothing")
    assert "moved.yaml: kept" in messages(load(tmp_path, revised))
    assert (b"Nothing" in first.read_bytes(), b"Nothing" in edited.read_bytes(), second.exists()) == (
        True,
        False,
        False,
    )
    assert load(tmp_path, revised, force=True).warnings == []
    assert b"Nothing" in edited.read_bytes()
    assert "moved.yaml: no longer in the document" in messages(load(tmp_path, TWO.partition("T-2")[0]))


def test_another_documents_scenario_is_not_replaced_unasked(tmp_path):
    load(tmp_path, TWO)
    before = contents(tmp_path / "out")
    with pytest.raises(InputError, match=r"T-2\.yaml.*--force"):
        load(tmp_path, TWO.replace("rings", "hums") + "T-3,Turn,It turns\n", "other.csv")
    assert contents(tmp_path / "out") == before


def test_a_failed_write_leaves_everything_as_it_was(tmp_path):
    load(tmp_path, TWO)
    (tmp_path / "out/flows/doc.yaml").unlink()
    (tmp_path / "out/flows").rmdir()
    (tmp_path / "out/flows").touch()
    before = contents(tmp_path / "out")
    with pytest.raises(InputError, match="nothing was imported"):
        load(tmp_path, TWO.replace("It", "Nothing") + "T-3,Turn,It turns\n")
    assert contents(tmp_path / "out") == before


WORDING = st.text("${}:#-'\"[]&*!%@`\\ \n0.xé门\x07\u2028\x85", max_size=12).map(lambda text: f"{text}y")


@given(WORDING | st.sampled_from(["null", "~", "0101", "$train", "${x}", "=1+1", "yes"]))
def test_wording_comes_back_as_typed(tmp_path_factory, text):
    folder = tmp_path_factory.mktemp("wording")
    cell = '"' + text.replace('"', '""') + '"'
    load(folder, f"Case,Name,Precondition,Action,Discipline,Expected\nT-1,{','.join([cell] * 5)}\n")
    scenario = Project(folder / "out").scenario("T-1")
    (section,) = scenario.sections
    assert {section.requires[0].text.en, section.steps[0].action.en, scenario.checks[0].text.en} == {tidy(text)}
