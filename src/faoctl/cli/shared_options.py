"""Gives every command `--verbose`, its log file and our `--help`, so that no command's module has to."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated, Any

import typer
from typer.core import TyperCommand, TyperGroup

from faoctl.cli.help import help_text, usage_pieces
from faoctl.log.handler import CommandLog


def use_shared_options(app: typer.Typer) -> None:
    app.info.cls = _Group
    for command in app.registered_commands:
        command.cls = _Command
    for group in app.registered_groups:
        if group.typer_instance:
            use_shared_options(group.typer_instance)


_VerboseOption = Annotated[
    bool,
    typer.Option("--verbose", help="Also show what goes to the log file. 同时显示写入日志的错误详情。"),
]


def _verbose_option() -> Any:
    """Typer makes options only from a function's parameters."""
    app = typer.Typer(add_completion=False)

    @app.command()
    def only(verbose: _VerboseOption = False) -> None:
        pass

    return typer.main.get_command(app).params[0]


_VERBOSE = _verbose_option()


class _Shared:
    """What a command and a group of commands have in common."""

    params: list[Any]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._has_own_verbose = any(param.name == _VERBOSE.name for param in self.params)  # as `rehearse` has
        if not self._has_own_verbose:
            self.params.append(_VERBOSE)

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return usage_pieces(self)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        print(help_text(self, ctx))  # typer drops the formatter's text when help stands in for a missing command

    def invoke(self, ctx: Any) -> Any:
        log = ctx.find_object(CommandLog)
        verbose = ctx.params[_VERBOSE.name] if self._has_own_verbose else ctx.params.pop(_VERBOSE.name)
        if log and verbose:
            log.verbose = True
        if log and "project" in ctx.params:
            from faoctl.spec.site import SITE_FILE

            log.use_project(Path(ctx.params["project"], SITE_FILE))
        return super().invoke(ctx)  # type: ignore[misc]


class _Command(_Shared, TyperCommand):
    """A command that can be run."""


class _Group(_Shared, TyperGroup):
    """faoctl itself, or a command that has subcommands."""
