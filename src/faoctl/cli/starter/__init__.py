"""A new project's files."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from string import Template

from faoctl.drivers import site_schema
from faoctl.errors import InputError, Where
from faoctl.files import read_bytes, replacing
from faoctl.simulator import layout
from faoctl.spec.schema import SCHEMA_FOLDER, load_schema
from faoctl.spec.site import SITE_FILE
from faoctl.spec.target import Subject
from faoctl.tables import MAX_BYTES
from faoctl.text import Text

_FILES = Path(__file__).with_name("files")
_SCHEMAS = ".vscode/schemas"
_FOLDERS = ("adapter", "scenario", "checklist", "flow")
_LINE_EXAMPLES = {
    "trains": "trains: 0501~0540  # 车号",
    "cars": "make_up: {cars: 6, doors_per_side: 4, intercoms_per_car: 4, smoke_detectors_per_car: 8}  # 编组",
    "depots": "depots: [{name: 某车辆段, tracks: 1G~24G, washes: 1}]  # 场段",
    "flood_gates": "flood_gates: [{name: FG1, from: 甲站, to: 乙站}]  # 防淹门",
    "civil_gates": "civil_gates: [{name: CG1, from: 甲站, to: 乙站}]  # 人防门",
}


def project_files(trains: int, stations: int, defects: str = "[]") -> dict[str, str]:
    """By relative path. `defects` is YAML."""
    files = {path.relative_to(_FILES).as_posix(): path.read_text(encoding="utf-8") for path in _FILES.rglob("*.yaml")}
    subjects = _subjects(layout(trains, stations))
    files[SITE_FILE] = Template(files[SITE_FILE]).substitute(subjects=subjects, defects=defects)
    return files | _editor_files()


def live_files(name: str, line: str, described: Collection[str]) -> dict[str, str]:
    """Of a real line with nothing connected. `line` is its file's name, and `described` the keys that it fills in."""
    example = (_FILES / SITE_FILE).read_text(encoding="utf-8").split("\n\n")
    forms = next(block for block in example if "\nforms:" in block)
    rest = "".join(f"  # {text}\n" for key, text in _LINE_EXAMPLES.items() if key not in described)
    template = Template(_FILES.with_name("live-site.yaml").read_text(encoding="utf-8"))
    return {
        SITE_FILE: template.substitute(name=_quoted(name), file=_quoted(line), rest=rest, forms=forms)
    } | _editor_files()


def _editor_files() -> dict[str, str]:
    files = {}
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


def copy_in(folder: Path, source: Path) -> bool:
    """Put a copy of the file into the folder. False if the same is there already."""
    content, copy = read_bytes(source, MAX_BYTES), folder / source.name
    if copy.exists() and read_bytes(copy, MAX_BYTES) == content:
        return False
    if copy.exists() or source.name.lower() == SITE_FILE:
        message = Text("another file needs this name; nothing was changed", "此文件名已被占用，未作任何改动")
        raise InputError(message, Where(str(copy)))
    with replacing(copy) as stream:
        stream.write(content)
    return True


def _subjects(line: Mapping[str, Sequence[Subject]]) -> str:
    lines = []
    for kind, subjects in line.items():
        lines.append(f"  {kind}:" if subjects else f"  {kind}: []")
        for subject in subjects:
            pairs = (f"{name}: {_scalar(value)}" for name, value in {"id": subject.id, **subject.attributes}.items())
            lines.append(f"    - {{{', '.join(pairs)}}}")
    return "\n".join(lines)


def _scalar(value: str) -> str:
    return value if re.fullmatch(r"\w[\w.-]*", value) else _quoted(value)


def _quoted(value: str) -> str:
    return json.dumps(value, ensure_ascii=False)


def _json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=2) + "\n"
