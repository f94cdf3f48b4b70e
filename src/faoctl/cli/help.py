"""The text of `--help`. Typer's own names Python types, and differs from one of its versions to the next."""

from __future__ import annotations

import re
import shutil
import unicodedata
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Any

from faoctl.text import Text

# By who uses them, in the order of the work. A name without a module is left out.
GROUPS = {
    Text("Getting started", "入门"): "demo line-workbook init subjects list show",
    Text("For testers", "测试员"): "run round sheet campaign recover",
    Text("For supervisors", "负责人"): "status plan serve punch deviation baseline witness sign line user",
    Text("Forms and figures", "表格与指标"): "report indicators dossier coverage",
    Text("For engineers", "工程师"): "validate import rehearse sim point-table probe trust-host schemas deploy worker",
    Text("The record", "记录库"): "backup restore export merge verify",
}

_HELP = "Show this help. 显示帮助。"
_CHINESE = re.compile(r"[\u4e00-\u9fff]")

Row = tuple[str, str]


def usage_pieces(command: Any) -> list[str]:
    arguments = [_argument(param, brackets=True) for param in command.params if param.param_type_name == "argument"]
    if not hasattr(command, "commands"):
        return ["[OPTIONS]", *arguments]
    return ["[OPTIONS]", *arguments, "[COMMAND]" if command.invoke_without_command else "COMMAND"]


def help_text(command: Any, context: Any) -> str:
    width = max(60, min(shutil.get_terminal_size().columns, 120)) - 1
    usage = " ".join(["Usage:", context.command_path, *usage_pieces(command)])
    paragraphs = [_wrapped(part, width) for part in (command.help or "").split("\n\n")]
    blocks = [usage, *("\n".join(lines) for lines in paragraphs if lines)]
    sections = [(title, rows) for title, rows in _sections(command, context) if rows]
    indent = min(max(len(name) for _, rows in sections for name, _ in rows) + 4, 28)
    for title, rows in sections:
        lines = [line for row in rows for line in _row(row, indent, width)]
        blocks.append("\n".join([f"{title.en} {title.zh}", *lines]))
    return "\n\n".join(blocks)


def _sections(command: Any, context: Any) -> Iterator[tuple[Text, Sequence[Row]]]:
    summaries = {
        name: (each.help or "").partition("\n\n")[0]
        for name, each in getattr(command, "commands", {}).items()
        if not each.hidden
    }
    for title, names in GROUPS.items() if context.parent is None else ():
        yield title, [(name, summaries.pop(name)) for name in names.split() if name in summaries]
    yield Text("Commands", "命令"), list(summaries.items())
    shown = [param for param in command.params if not param.hidden]
    arguments = [param for param in shown if param.param_type_name == "argument"]
    yield Text("Arguments", "参数"), [(_argument(param), param.help or "") for param in arguments]
    options = [(_option(param), _described(param)) for param in shown if param not in arguments]
    yield Text("Options", "选项"), [*options, ("--help", _HELP)]


def _argument(param: Any, *, brackets: bool = False) -> str:
    name = str(param.metavar or param.name.upper()).removesuffix("...").strip("[]")
    name += "" if param.nargs == 1 else "..."
    return f"[{name}]" if brackets and not param.required else name


def _option(param: Any) -> str:
    names = " / ".join([*param.opts, *param.secondary_opts])
    return names if param.is_flag else f"{names} {param.metavar or _value_name(param)}"


def _value_name(param: Any) -> str:
    choices = getattr(getattr(param, "type_descriptor", None) or param.type, "choices", None)
    if choices:
        return "|".join(str(getattr(choice, "value", choice)) for choice in choices)
    return "N" if _limits(param) else str(param.name).upper().rstrip("_")


def _limits(param: Any) -> str:
    holder = param if hasattr(param, "min") else param.type  # older versions of typer keep them in the type
    least, most = getattr(holder, "min", None), getattr(holder, "max", None)
    return ", ".join(f"{mark} {limit}" for mark, limit in ((">=", least), ("<=", most)) if limit is not None)


def _described(param: Any) -> str:
    text = (param.help or "") + (f" [{_limits(param)}]" if _limits(param) else "")
    default = param.default.value if isinstance(param.default, Enum) else param.default
    if param.required:
        return f"{text} [required 必填]"
    if param.is_flag and param.secondary_opts:
        default = (param.opts if default else param.secondary_opts)[0]
    elif param.is_flag or default in (None, "", (), []) or not param.show_default:
        return text
    return f"{text} [default 默认: {default}]"


def _row(row: Row, indent: int, width: int) -> list[str]:
    name, lines = f"  {row[0]}", [" " * indent + line for line in _wrapped(row[1], width - indent)]
    if not lines or len(name) + 2 > indent:
        return [name, *lines]
    return [name + lines[0][len(name) :], *lines[1:]]


def _wrapped(text: str, width: int) -> list[str]:
    """On one line if it fits; else the Chinese begins a line of its own."""
    text = " ".join(text.split())
    chinese = _CHINESE.search(text)
    cut = text.rfind(". ", 0, chinese.start()) + 1 if chinese and _columns(text) > width else 0
    lines: list[str] = []
    for part in filter(None, (text[:cut], text[cut:].strip())):
        lines.append("")
        for word in re.findall(r" ?(?:\[.{1,40}?\]|[!-~]+|\S)[，。；：、”）]*", part):
            if lines[-1] and _columns(lines[-1] + word) > width:
                lines.append("")
            lines[-1] = (lines[-1] + word).lstrip()
    return lines


def _columns(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)
