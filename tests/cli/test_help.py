import re
import unicodedata

import pytest
import typer
from support import faoctl

from faoctl.cli.help import GROUPS
from faoctl.cli.main import build_app, command_modules, main


def every_command(command, words=()):
    yield words, command
    for name, each in getattr(command, "commands", {}).items():
        yield from every_command(each, (*words, name))


COMMANDS = dict(every_command(typer.main.get_command(build_app())))


@pytest.fixture
def help_of(capsys, monkeypatch):
    def printed(*words):
        monkeypatch.setenv("COLUMNS", "80")
        with pytest.raises(SystemExit) as end:
            main([*words, "--help"])
        assert end.value.code == 0
        return capsys.readouterr().out

    return printed


def test_every_command_is_in_one_group():
    grouped = [name for names in GROUPS.values() for name in names.split()]
    assert [name for name in command_modules() if grouped.count(name) != 1] == []


def test_the_commands_are_listed_under_their_users_in_both_languages(help_of):
    blocks = {block.partition("\n")[0]: re.findall(r"(?m)^  (\S+)", block) for block in help_of().split("\n\n")}
    assert blocks["Getting started 入门"][0] == "demo"
    assert "run" in blocks["For testers 测试员"] and "sign" in blocks["For supervisors 负责人"]
    assert {name for names in blocks.values() for name in names} >= set(command_modules())


@pytest.mark.parametrize("words", COMMANDS, ids=" ".join)
def test_help_has_every_option_and_no_python_type(words, help_of):
    text = help_of(*words)
    assert not re.search(r"<[^ =>]+( range)?>|\{[A-Z]|\b(None|True|False|INTEGER|FLOAT)\b", text)
    for param in COMMANDS[words].params:
        if param.param_type_name == "option":
            assert (f"\n  {param.opts[0]} " in text.replace("\n ", " \n ")) is not param.hidden
        if not param.hidden:
            assert "".join((param.help or "").split()) in "".join(text.split())
    assert text.count("\n  --verbose ") == 1
    assert max(sum(1 + (unicodedata.east_asian_width(c) in "WF") for c in line) for line in text.splitlines()) < 80


def test_help_gives_choices_limits_defaults_and_what_is_required(help_of):
    text = " ".join((help_of("serve") + help_of("punch", "waive")).split())
    for part in (
        "--lang en|zh",
        "[>= 0, <= 65535] [default 默认: 8000]",
        "--prefect / --no-prefect",
        "[required 必填]",
    ):
        assert part in text
    assert "Usage: faoctl punch waive [OPTIONS] ID" in text


@pytest.mark.parametrize(("words", "listed"), [((), "demo"), (("sim",), "serve")])
def test_without_a_command_the_help_is_shown(words, listed):
    done = faoctl(*words)
    assert done.returncode == 2 and f"\n  {listed} " in done.stdout
