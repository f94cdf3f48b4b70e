"""Writes docs/commands.md from the commands' own help."""

import re
from pathlib import Path

import typer

from faoctl.cli.main import build_app

PAGE = Path(__file__).parents[2] / "docs" / "commands.md"
HEAD = """\
# Commands

`faoctl COMMAND --help` gives the same in both languages. Options that commands share are not repeated below:

| Option | Means |
|---|---|
| `--project DIR` | The project folder; by default the current one |
| `--lang en\\|zh` | By default `FAOCTL_LANG`, or else the system's language |
| `--json` | Standard output is JSON alone. Bad input gives `{"errors": [{"file", "line", "message"}]}` |
| `--verbose` | Also shows on standard error what goes to [the log](install.md#the-log) |

| Exit code | Means |
|---|---|
| 0 | All is OK. A command that only reports exits 0 whatever it reports |
| 1 | A NOK |
| 2 | Bad input or usage; nothing was run |
| 3 | Incomplete: something is inconclusive, not run, blocked or still owed; or faoctl met an unexpected error |
"""


def commands(group=None, path=()):
    """Every command that can be run, by its words."""
    group = group or typer.main.get_command(build_app())
    if not hasattr(group, "commands") or (path and group.invoke_without_command):
        yield path, group
    for name, command in sorted(getattr(group, "commands", {}).items()):
        yield from commands(command, (*path, name))


def english(text):
    return re.split(r"(?<=\.)\s+(?=[^.]*[\u4e00-\u9fff])|[\u4e00-\u9fff]", " ".join((text or "").split()))[0].strip()


def page():
    lines = [HEAD]
    for path, command in commands():
        lines += [f"## {' '.join(path)}", "", english(command.help), ""]
        rows = []
        for param in command.params:
            if param.opts[0] in ("--project", "--lang", "--json") or param.opts == ["--verbose"] or param.hidden:
                continue
            value = "" if getattr(param, "is_flag", False) else param.metavar or param.name.upper()
            name = ", ".join((param.opts[0], *param.secondary_opts))
            usage = f"{name} {value}" if param.opts[0].startswith("-") else value
            cells = (f"`{usage.strip()}`", english(param.help))
            rows.append("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |")
        lines += ["| Argument | Means |", "|---|---|", *rows, ""] if rows else []
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
