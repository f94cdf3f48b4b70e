"""Takes passwords and tokens out of a text before it is logged."""

from __future__ import annotations

import json
import os
import re
from urllib.parse import quote, unquote

HIDDEN = "***"

_SECRET_NAME = re.compile(r"PASS|_PWD|SECRET|TOKEN|KEY|AUTH|CREDENTIAL", re.IGNORECASE)
_PASSWORD_IN_URL = re.compile(r"://[^:/]*:(.+)@|password=([^&\s]+)", re.IGNORECASE)
_MARKED = re.compile(
    r"""(://)\S+(?=@)
    | \b((?:basic|bearer)[ ])[^\s'"]+
    | ((?:pass(?:word|wd|phrase)|pwd|secret|token|api[-_]?key|cookie)['"]?[ ]?[=:][ ]?)(?:b?'.*?'|b?".*?"|[^\s&]+)""",
    re.IGNORECASE | re.VERBOSE,
)
_SHORT = 4  # a shorter value is hidden only where it stands alone, or no text would be left to read


class Secrets:
    """The secret values that this process has had in its environment, also those that have since left it."""

    def __init__(self) -> None:
        self._values: set[str] = set()

    def look_at_environment(self) -> None:
        """Note the variables whose names say that they are secret, and the password in any URL."""
        for name in os.environ:
            value = os.environ.get(name, "")
            if _SECRET_NAME.search(name):
                self._values.update((value, value.partition(":")[2]))  # it may be USER:PASSWORD
            for found in _PASSWORD_IN_URL.finditer(value):
                password = found[1] or found[2]
                self._values.update((password, unquote(password)))

    def look_at_site(self, text: str) -> None:
        """Note every variable that a site file mentions, since a link's secret may have any name."""
        self._values.update(os.environ.get(word, "") for word in set(re.findall(r"\w{2,}|[A-Z]", text, re.ASCII)))

    def hide(self, text: str) -> str:
        spellings = {spelling for value in self._values.copy() for spelling in _spellings(value) if spelling.strip()}
        for spelling in sorted(spellings, key=len, reverse=True):
            pattern = re.escape(spelling)
            text = re.sub(pattern if len(spelling) >= _SHORT else rf"(?<!\w){pattern}(?!\w)", HIDDEN, text)
        return _MARKED.sub(lambda found: (found[1] or found[2] or found[3]) + HIDDEN, text)


def _spellings(value: str) -> list[str]:
    """The ways in which an error's message may quote it."""
    value = value.strip()
    data = value.encode(errors="backslashreplace")
    return [value, repr(value)[1:-1], repr(data)[2:-1], json.dumps(value)[1:-1], quote(data), quote(data, safe="")]
