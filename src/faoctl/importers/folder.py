"""Writes an import into a project folder: all of it or nothing, and over nobody's edits."""

from __future__ import annotations

import hashlib
import re
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from faoctl.errors import InputError, Problems, Where
from faoctl.files import read_text
from faoctl.spec.document import MAX_BYTES, parse_yaml
from faoctl.spec.project import yaml_files
from faoctl.text import Text, identifier

_KEYS = {"scenarios": "id", "checklists": "checklist", "flows": "flow"}
_STAMP = "# Imported from {document} ({digest}). Once edited, it is replaced only by import --force.\n"
_STAMPED = re.compile(r"# Imported from (\S+) \(([0-9a-f]{12})\)\..*\n")


class Output(NamedTuple):
    """A file that an import is to write."""

    folder: str  # scenarios, checklists or flows
    id: str
    path: Path  # within the project
    text: str


class _Existing(NamedTuple):
    """A file that the project has already, and whether it was edited since its import."""

    path: Path
    body: str
    document: str  # that it was imported from, if it says so
    edited: bool


def write_outputs(
    root: Path, document: str, outputs: Sequence[Output], warnings: Problems, *, force: bool
) -> list[Path]:
    """Returns where each output now is: a file that was moved within its folder is found by its id."""
    existing = _existing(root)
    refusals = Problems()
    changes: dict[Path, str] = {}
    paths = []
    for output in outputs:
        found = existing.pop((output.folder, output.id.casefold()), None)
        path = found.path if found else root / output.path
        paths.append(path)
        where = Where(str(path))
        if found and found.body == output.text:
            continue
        if not path.parent.resolve().is_relative_to(root.resolve()):
            refusals.add(Text("a link leads out of the output folder", "链接指向输出目录之外"), where)
        elif force or not path.exists() or (found and found.document == document and not found.edited):
            changes[path] = _STAMP.format(document=document, digest=_digest(output.text)) + output.text
        elif found and found.document == document:
            message = Text(
                "kept as it is, because it was edited; --force replaces it",
                "文件已被修改，保持不变；--force 可将其覆盖",
            )
            warnings.add(message, where)
        else:
            message = Text(
                "this file is in the way of {id} and did not come from {document}; choose another --out, or --force",
                "此文件与 {id} 冲突，且并非导入自 {document}；请另选 --out 目录，或用 --force 覆盖",
            )
            refusals.add(message.format(id=output.id, document=document), where)
    refusals.raise_any()
    for left in existing.values():
        if left.document == document:
            message = Text("no longer in the document; delete it if it is obsolete", "文档中已无此项；如已作废请删除")
            warnings.add(message, Where(str(left.path)))
    try:
        _write_all(root, changes)
    except OSError as error:
        message = Text("cannot write, so nothing was imported: {why}", "无法写入，未导入任何内容：{why}")
        raise InputError(message.format(why=error.strerror or error), Where(str(error.filename or root))) from None
    return paths


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8")).hexdigest()[:12]


def _existing(root: Path) -> dict[tuple[str, str], _Existing]:
    found = {}
    for folder, key in _KEYS.items():
        for path in yaml_files(root / folder):
            with suppress(InputError):  # a file that cannot be read is in the way only where an output would go
                text = read_text(path, MAX_BYTES)
                stamp = _STAMPED.search(text)
                body = _STAMPED.sub("", text, count=1)
                edited = not stamp or stamp[2] != _digest(body)
                name = _declared_id(body, key) or path.stem
                found[folder, name.casefold()] = _Existing(path, body, stamp[1] if stamp else "", edited)
    return found


def _declared_id(text: str, key: str) -> str:
    """Also in a file that is in the middle of being edited and is not valid YAML."""
    line = re.search(rf"(?m)^{key} *:.*", text)
    with suppress(InputError):
        document = parse_yaml(line[0] if line else text, "")
        if isinstance(document, dict) and isinstance(document.get(key), str):
            return identifier(document[key])
    return ""


def _write_all(root: Path, changes: dict[Path, str]) -> None:
    """Write every file aside first, then move each into place, and move all back if one cannot be."""
    root.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".import-", dir=root) as name:
        staged = {path: Path(name, str(index)) for index, path in enumerate(changes)}
        for path, new in staged.items():
            # Made by an ordinary open, so that the file gets the usual permissions.
            new.write_text(changes[path], encoding="utf-8", newline="\n")
            if path.exists():
                new.with_suffix(".old").write_bytes(path.read_bytes())
        moved = []
        try:
            for path, new in staged.items():
                path.parent.mkdir(parents=True, exist_ok=True)
                new.replace(path)
                moved.append(path)
        except BaseException:
            for path in moved:
                old = staged[path].with_suffix(".old")
                old.replace(path) if old.exists() else path.unlink()
            raise
