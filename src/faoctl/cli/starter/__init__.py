"""A new project's files."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from string import Template

from faoctl.drivers import site_schema
from faoctl.errors import InputError, Where
from faoctl.simulator import layout
from faoctl.spec.schema import SCHEMA_FOLDER, load_schema
from faoctl.spec.site import SITE_FILE
from faoctl.spec.target import Subject
from faoctl.text import Text

_FILES = Path(__file__).with_name("files")
_SCHEMAS = ".vscode/schemas"
_FOLDERS = ("adapter", "scenario", "checklist", "flow")


def project_files(trains: int, stations: int, defects: str = "[]") -> dict[str, str]:
    """By relative path. `defects` is YAML."""
    files = {path.relative_to(_FILES).as_posix(): path.read_text(encoding="utf-8") for path in _FILES.rglob("*.yaml")}
    subjects = _subjects(layout(trains, stations))
    files[SITE_FILE] = Template(files[SITE_FILE]).substitute(subjects=subjects, defects=defects)
    patterns = {"site": f"/{SITE_FILE}"} | {name: f"/{name}s/**/*.yaml" for name in _FOLDERS}
    settings = {"yaml.schemas": {f"./{_SCHEMAS}/{name}.json": pattern for name, pattern in patterns.items()}}
    files[".vscode/settings.json"] = _json(settings)
    files[".vscode/extensions.json"] = _json({"recommendations": ["redhat.vscode-yaml"]})
    files[".gitignore"] = ".faoctl/\n"
    return files | {f"{_SCHEMAS}/{name}": text for name, text in schema_files().items()}


def demo_files() -> dict[str, str]:
    flow = _FILES.with_name("demo-flow.yaml").read_text(encoding="utf-8")
    return project_files(3, 3, "[{name: wash-too-fast, train: 0X002}]") | {"flows/demo.yaml": flow}


def schema_files() -> dict[str, str]:
    schemas = {path.stem: load_schema(path.stem) for path in sorted(SCHEMA_FOLDER.glob("*.json"))} | {
        "site": site_schema()
    }
    return {f"{name}.json": _json(schema) for name, schema in schemas.items()}


def write_new(folder: Path, files: Mapping[str, str]) -> list[str]:
    """Write the files that are not there yet, and return the names of those that were."""
    kept = []
    for name, text in sorted(files.items()):
        path = folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists() or path.is_symlink():
                kept.append(name)
                continue
            with path.open("x", encoding="utf-8") as stream:
                stream.write(text)
        except OSError as error:
            message = Text("cannot write here: {why}", "无法写入：{why}").format(why=error.strerror)
            raise InputError(message, Where(str(path))) from None
    return kept


def _subjects(line: Mapping[str, Sequence[Subject]]) -> str:
    lines = []
    for kind, subjects in line.items():
        lines.append(f"  {kind}:" if subjects else f"  {kind}: []")
        for subject in subjects:
            pairs = (f"{name}: {_scalar(value)}" for name, value in {"id": subject.id, **subject.attributes}.items())
            lines.append(f"    - {{{', '.join(pairs)}}}")
    return "\n".join(lines)


def _scalar(value: str) -> str:
    return value if re.fullmatch(r"\w[\w.-]*", value) else json.dumps(value, ensure_ascii=False)


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"
