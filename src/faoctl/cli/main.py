"""Entry point. A command is the module of its name in `commands`, holding a function `command` or a Typer `app`.

Only the module of the command that was asked for is imported, so each pays for its own dependencies alone.
"""

from __future__ import annotations

import gc
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence

import typer

from faoctl.cli import commands
from faoctl.cli.common import BAD_INPUT, INCOMPLETE, print_json
from faoctl.cli.shared_options import use_shared_options
from faoctl.errors import InputError, Problem
from faoctl.log.handler import CommandLog
from faoctl.text import Lang, system_language

_HELP = """Commissioning tests for driverless metro lines. Start with: faoctl demo

全自动运行线路联调测试。入门：faoctl demo"""


def command_modules() -> dict[str, str]:
    return {m.name.rstrip("_").replace("_", "-"): m.name for m in pkgutil.iter_modules(commands.__path__)}


def build_app(only: str | None = None) -> typer.Typer:
    app = typer.Typer(help=_HELP, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_options)
    modules = command_modules()
    for name in [only] if only in modules else modules:
        module = importlib.import_module(f"{commands.__name__}.{modules[name]}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command(name)(module.command)
    use_shared_options(app)
    return app


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"faoctl {version('faoctl')}")
        raise typer.Exit


def _options(
    _version: bool = typer.Option(
        False, "--version", callback=_print_version, is_eager=True, help="Show the version. 显示版本。"
    ),
) -> None:
    pass


def _common_options_last(args: list[str]) -> list[str]:
    """Let `--project`, `--lang` and `--verbose` stand before the command's name as well as after it."""
    moved: list[str] = []
    flags: list[str] = []
    while args and args[0].partition("=")[0] in ("--project", "--lang", "--verbose"):
        count = 1 if "=" in args[0] or args[0] == "--verbose" else 2
        (flags if args[0] == "--verbose" else moved).extend(args[:count])
        args = args[count:]
    return args[:1] + flags + args[1:] + moved


def _language(args: Sequence[str]) -> Lang:
    words = [part for arg in args for part in arg.split("=", 1)]
    chosen = words[words.index("--lang") + 1 :][:1] if "--lang" in words else []
    return system_language() if not chosen else "zh" if chosen == ["zh"] else "en"


def main(argv: Sequence[str] | None = None) -> None:
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")  # looking for them reads every installed package
    gc.set_threshold(50_000)  # loading makes very many objects that all stay, and looking them over is slow
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Western code page must not end a run in mid-step
    args = _common_options_last(list(sys.argv[1:] if argv is None else argv))
    with CommandLog(_language(args)) as log:
        try:
            build_app(args[0] if args else None)(args, prog_name="faoctl", obj=log)
            return
        except InputError as error:
            _print_problems(error.problems, args)
            sys.exit(BAD_INPUT)
        except BrokenPipeError:  # as in `faoctl list | head`
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(BAD_INPUT)
        except Exception:
            log.log_crash()
    _print_problems([Problem(log.crash_message())], args)
    sys.exit(INCOMPLETE)  # 1 would say that there is a NOK, and 2 that nothing was run


def _print_problems(problems: Sequence[Problem], args: Sequence[str]) -> None:
    lang = _language(args)
    for problem in problems:
        print(problem.say(lang), file=sys.stderr)
    if "--json" in args:
        errors = [{"file": p.where.file, "line": p.where.line, "message": p.message.say(lang)} for p in problems]
        print_json({"errors": errors})
