"""An `sh` block of a README or guide is run as it stands. Other commands in the docs are checked for their options."""

import importlib
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
from prefect_server import shared_server
from support import ROOT, faoctl, write

from faoctl.spec.project import Project

REFERENCE = runpy.run_path(str(Path(__file__).with_name("command_reference.py")))
PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs").glob("*.md"))]
WALKS = [page for page in PAGES if page.name.startswith(("README", "guide-"))]


def read(page):
    return page.read_text(encoding="utf-8")


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", read(page), re.DOTALL | re.MULTILINE)


def example_file(kind, text):
    named = re.match(r"# (\S+\.yaml)\n", text)
    return {named[1]: text} if kind == "yaml" and named else {}


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The environment of a faoctl that is installed from its wheel, away from this checkout."""
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    install = ["install", "--quiet", "--no-index", "--no-deps", "--target", folder / "site", *folder.glob("*.whl")]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    env = {"PYTHONPATH": str(folder / "site"), **shared_server().env}
    assert str(folder) in faoctl("show", "B.8.1", cwd=folder, env=env).stdout
    return env


@pytest.mark.parametrize("page", WALKS, ids=lambda page: page.name)
def test_a_walk_through_works_as_typed(page, installed, tmp_path):
    folder, typed = tmp_path, 0
    for kind, text in blocks(page):
        write(folder, example_file(kind, text))
        for line in text.splitlines() if kind == "sh" else ():
            program, *args = shlex.split(line, comments=True)
            if program == "cd":
                folder /= args[0]
                continue
            code = re.search(r"(?:exit|退出码) (\d)", line)
            done = faoctl(*args, cwd=folder, env=installed)
            assert done.returncode == (int(code[1]) if code else 0), f"{line}\n{done.stdout}{done.stderr}"
            typed += 1
    assert typed


def test_every_command_in_the_docs_exists_with_its_options():
    known = dict(REFERENCE["commands"]())
    examples = [
        (page.name, line)
        for page in PAGES
        for line in [
            *re.findall(r"`(faoctl [a-z][^`]*)`", read(page)),
            *re.findall(r"(?m)^faoctl [a-z].*", "".join(text for _, text in blocks(page))),
        ]
    ]
    assert len(examples) > 100
    for name, line in examples:
        words = shlex.split(line, comments=True)[1:]
        command = known.get(tuple(words[:2])) or known.get(tuple(words[:1]))
        assert command or any(path[0] == words[0] for path in known if len(words) == 1), f"{name}: {line}"
        options = {
            "--help",
            *(
                option
                for param in (command.params if command else ())
                for option in (*param.opts, *param.secondary_opts)
            ),
        }
        assert {word for word in words if word.startswith("--")} <= options, f"{name}: {line}"


def test_the_examples_of_the_language_are_valid(tmp_path):
    for block in blocks(ROOT / "docs" / "language.md"):
        write(tmp_path, example_file(*block))
    project = Project.open(tmp_path)
    assert [check.id for check in project.scenario("switches").checks] == ["door_bypass-seen", "brake_bypass-seen"]
    assert project.scenario("door-bypass").checks[0].timing.within == 2


def test_the_examples_of_checklists_and_flows_are_valid(tmp_path):
    for block in blocks(ROOT / "docs" / "planning.md"):
        write(tmp_path, example_file(*block))
    assert (tmp_path / "flows" / "depot.yaml").exists()
    assert faoctl("validate", cwd=tmp_path).returncode == 0


def test_the_command_reference_is_current():
    assert read(REFERENCE["PAGE"]) == REFERENCE["page"](), "run: python tests/docs/command_reference.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]*))?\)", read(page)):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", read(target))
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings], f"{path}#{anchor}"


def test_the_public_names_are_there():
    rows = re.findall(r"(?m)^\| `(faoctl\.[\w.]+)` \| (.*) \|$", read(ROOT / "docs" / "architecture.md"))
    assert rows
    for module, names in rows:
        assert all(hasattr(importlib.import_module(module), name) for name in re.findall(r"`(\w+)`", names)), module


def test_commands_that_run_no_flow_do_not_import_prefect(tmp_path):
    lines = [
        "init .",
        "--help",
        "validate",
        "list",
        "show B.8.1",
        "rehearse B.8.1",
        "status",
        "report",
        "plan soak",
        "probe",
    ]
    script = (
        "import contextlib, sys\nfrom faoctl.cli.main import main\n"
        f"for line in {lines}:\n    with contextlib.suppress(SystemExit): main(line.split())\n"
        "sys.exit('prefect' in sys.modules or 'faoctl.reports' not in sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True, capture_output=True)
