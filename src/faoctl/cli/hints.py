"""What to try next."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from faoctl.text import Lang, Text


def print_hints(folder: Path, hints: Sequence[tuple[str, Text]], lang: Lang) -> None:
    """Commands to type in the folder, each with its purpose."""
    print(Text("\nTry next:", "\n接下来可以试试：").say(lang))
    if folder.resolve() != Path.cwd():
        print(f"  cd {folder}" if re.fullmatch(r"[\w./\\:-]+", str(folder)) else f'  cd "{folder}"')
    width = max(len(line) for line, _ in hints)
    for line, purpose in hints:
        print(f"  {line:<{width}}  # {purpose.say(lang)}")
