"""Adds the keys of an ssh link's hosts to its known hosts."""

from __future__ import annotations

from collections.abc import Callable

from faoctl.drivers.base import Deadline
from faoctl.drivers.fields import Fields
from faoctl.drivers.ssh.client import Login, Session, UnknownHost, fingerprint
from faoctl.drivers.ssh.driver import SshDriver
from faoctl.drivers.wiring import wiring_of
from faoctl.engine.protocols import LinkError
from faoctl.errors import InputError, known_name
from faoctl.files import writing
from faoctl.spec.project import Project
from faoctl.spec.target import Target
from faoctl.text import EMPTY, Text

Accept = Callable[[str, str], bool]  # given a host and the fingerprint of its key


def enrol(project: Project, name: str, accept: Accept) -> dict[str, Text]:
    """For each host, why it cannot be logged in to; empty if it can. A key that has changed is never replaced."""
    links = {name: link for name, link in wiring_of(project).links.items() if link.driver is SshDriver}
    link, site = links[known_name(name, links, Text("ssh link", " ssh 链路"))], project.site
    logins: dict[Login, None] = {}
    failures: list[InputError] = []
    for subjects in [(), *(((kind, each.id),) for kind, listed in site.subjects.items() for each in listed)]:
        try:
            logins[SshDriver.parse_link(link.node, Fields(site, Target(link.name, subjects))).login] = None
        except InputError as error:  # not the kind of subject that the link's fields name
            failures.append(error)
    if not logins:
        raise failures[0].at(link.node.where)
    return {login.entry: _enrol(login, link.timeout, accept) for login in logins}


def _enrol(login: Login, timeout: float, accept: Accept) -> Text:
    why = EMPTY
    for _ in ("the jump host", "the host", "to log in"):
        try:
            Session(login, Deadline(timeout)).close()
            return EMPTY
        except UnknownHost as unknown:
            why, key = unknown.reason, fingerprint(unknown.key)
            if not accept(unknown.login.entry, key):
                return Text("the key {key} was not accepted", "未接受密钥 {key}").format(key=key)
            with writing(unknown.login.known_hosts):
                unknown.enrol()
        except LinkError as error:
            return error.reason
    return why
