from __future__ import annotations

import getpass
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from faoctl.cli.common import HERE, JsonOption, LangOption, ProjectOption, inherited, language, print_json, table
from faoctl.errors import InputError, known_name
from faoctl.text import Lang, Text

if TYPE_CHECKING:
    from faoctl.web.accounts import Accounts

app = typer.Typer(
    help="Accounts for 'faoctl serve'. A password is asked for, or read from FAOCTL_PASSWORD or standard input. "
    "网页账户。口令可按提示输入，或来自 FAOCTL_PASSWORD、标准输入。"
)

NameArgument = Annotated[str, typer.Argument(metavar="NAME", help="As it is to stand on the forms. 记录表上的姓名。")]


@app.callback(invoke_without_command=True)
def _alone(
    context: typer.Context, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    context.default_map = inherited(context, project, lang, as_json)
    if context.invoked_subcommand is None:
        list_(project, lang, as_json)


@app.command("list")
def list_(project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False) -> None:
    """List the accounts. 列出账户。"""
    people = _accounts(project).people()
    if as_json:
        print_json([person._asdict() for person in people])
    elif people:
        rows = [(person.name, person.role.text) for person in people]
        print(table((Text("Name", "姓名"), Text("Role", "角色")), rows, language(lang)))
    else:
        print(Text("There are no accounts.", "尚无账户。").say(language(lang)))


@app.command()
def add(
    name: NameArgument,
    role: Annotated[str, typer.Option("--role", metavar="ROLE", help="viewer, witness, tester, supervisor. 角色。")],
    project: ProjectOption = HERE,
    lang: LangOption = None,
    as_json: JsonOption = False,
) -> None:
    """Add an account. 新建账户。"""
    from faoctl.web.accounts import AccountRole

    accounts, granted = _accounts(project), AccountRole(known_name(role, list(AccountRole), Text("role", "角色")))
    accounts.add(name, granted, _password(language(lang)))
    list_(project, lang, as_json)


@app.command()
def remove(
    name: NameArgument, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    """Remove an account and end its sessions. What it recorded stays. 删除账户并使其退出登录；其记录保留。"""
    _accounts(project).remove(name)
    list_(project, lang, as_json)


@app.command()
def password(
    name: NameArgument, project: ProjectOption = HERE, lang: LangOption = None, as_json: JsonOption = False
) -> None:
    """Change a password and end the account's sessions. 修改口令并使该账户退出登录。"""
    _accounts(project).set_password(name, _password(language(lang)))
    if as_json:
        print_json({"changed": name})
    else:
        print(Text("The password is changed.", "口令已修改。").say(language(lang)))


def _accounts(project: Path) -> Accounts:
    from faoctl.spec.project import Project
    from faoctl.web.accounts import Accounts

    return Accounts(Project(project).site.folder)


def _password(lang: Lang) -> str:
    from faoctl.files import decode

    if given := os.environ.get("FAOCTL_PASSWORD"):
        return given
    if not sys.stdin.isatty():
        return decode(sys.stdin.buffer.read(4096), "stdin").partition("\n")[0]
    typed = getpass.getpass(Text("Password: ", "口令：").say(lang))
    if typed != getpass.getpass(Text("Once more: ", "再输入一次：").say(lang)):
        raise InputError(Text("the two passwords differ", "两次输入的口令不一致"))
    return typed
