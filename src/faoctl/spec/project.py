"""A project folder, laid over the built-in library."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from faoctl.errors import NOWHERE, InputError, Problems, Where, known_name
from faoctl.spec.adapters import Adapters, build_adapters, param_value, read_params
from faoctl.spec.document import Map
from faoctl.spec.expansion import check_for_cycles
from faoctl.spec.model import Param, Role, Scenario
from faoctl.spec.scenarios import build_scenario, read_roles
from faoctl.spec.schema import read_checked
from faoctl.spec.site import SITE_FILE, Site, read_site
from faoctl.spec.target import Subject
from faoctl.text import Text, did_you_mean, identifier, natural_order
from faoctl.units import parse_quantity

_PACKAGE = Path(__file__).parent.parent
# Inside the wheel; in a checkout, the folders at the top of the repository.
LIBRARY = _PACKAGE / "library" if (_PACKAGE / "library").is_dir() else _PACKAGE.parent.parent
_CODE = ("*.py", "spec/*.py", "results/**/*.py", "record/versions.py")  # that works out what the caches hold


def yaml_files(folder: Path) -> list[Path]:
    """Without the hidden, lock and backup files that editors and archivers leave."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith((".", "~"))]
        wanted = (
            name for name in names if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~"))
        )
        found += [path for name in wanted if (path := Path(parent, name)).is_file()]
    return sorted(found, key=lambda path: path.parts)


_library_document = cache(read_checked)
_library_yaml = cache(yaml_files)


@cache
def _library_files(library: Path) -> dict[str, Path]:
    """A library file is named after the scenario or fragment in it, so one can be opened without reading the rest."""
    return {path.stem: path for path in _library_yaml(library / "scenarios")}


def _same(one: str | tuple[str, ...], other: str | tuple[str, ...]) -> bool:
    """Of a parameter's values: 1000 ms is 1 s."""
    if isinstance(one, str) and isinstance(other, str) and one != other:
        with suppress(InputError):
            quantity = parse_quantity(other)
            return bool(quantity.unit) and parse_quantity(one).to(quantity.unit) == quantity.value
    return one == other


class Project:
    """Reads each file when it is first needed. `check` reads all of the project's own."""

    def __init__(self, root: Path, library: Path = LIBRARY) -> None:
        if not root.is_dir():
            raise InputError(Text("there is no such project folder", "项目目录不存在"), Where(str(root)))
        self.root, self.library = root, library
        self._scenarios: dict[str, Scenario] = {}

    @classmethod
    def open(cls, root: Path) -> Project:
        """The project, once its own files are found free of errors."""
        project = cls(root)
        project.check()
        return project

    def check(self, *, library: bool = False) -> None:
        """Raise every error of the site, adapters and own scenarios; with `library`, of the built-in ones too."""
        problems = Problems()
        if self.has_site:
            with problems.collect():
                _ = self.site
        with problems.collect():
            _ = self.adapters
        usable = not problems.found
        problems.found += self._own[1].found
        if usable:
            for name, document in self._own[0].items():
                with problems.collect():
                    check_for_cycles(document, self.fragment) if "fragment" in document else self.scenario(name)
            for name in _library_files(self.library) if library else ():
                with problems.collect():
                    if "id" in self._document(name):
                        self.scenario(name)
            with problems.collect():
                self._check_overrides()
        problems.raise_any()

    @property
    def has_site(self) -> bool:
        return (self.root / SITE_FILE).exists()

    @cached_property
    def site(self) -> Site:
        if not self.has_site:
            message = Text(
                "there is no {file} here; make a project with 'faoctl init DIR', or name one with --project",
                "此处没有 {file}；请用“faoctl init 目录”新建项目，或用 --project 指定",
            )
            raise InputError(message.format(file=SITE_FILE), Where(str(self.root.resolve())))
        return read_site(self.root / SITE_FILE)

    def layers(self, folder: str) -> tuple[list[Path], list[Path]]:
        """The YAML files of one of the four folders: the library's, and the project's own that are laid over them."""
        return _library_yaml(self.library / folder), self._own_files(folder)

    def fingerprint(self) -> str:
        """Of every file, as it is now, that scenarios are built from, code included: the key of disk caches.

        The project's own files count by their content. Ours, which are many, count by their size and time.
        """
        layers = [self.layers(folder) for folder in ("adapters", "scenarios")]
        code = (path for pattern in _CODE for path in sorted(_PACKAGE.glob(pattern)))
        ours = (*layers[0][0], *layers[1][0], *sorted(self.library.glob("releases/*")), *code)
        digest = hashlib.sha256()
        for path in ours:
            status = path.stat()
            digest.update(os.fsencode(f"{path} {status.st_size} {status.st_mtime_ns}\n"))
        for path in (*layers[0][1], *layers[1][1], *([self.root / SITE_FILE] if self.has_site else ())):
            with path.open("rb") as stream:
                digest.update(os.fsencode(path.name) + hashlib.file_digest(stream, "sha256").digest())
        if self.has_site:  # these may come from the line's workbook
            digest.update(repr(self.site.defaults).encode())
        return digest.hexdigest()

    @cached_property
    def adapters(self) -> Adapters:
        library = [_library_document(path, "adapter") for path in self.layers("adapters")[0]]
        return build_adapters([library, self._own_adapters])

    @cached_property
    def _own_adapters(self) -> list[Map]:
        problems, own = Problems(), []
        for path in self._own_files("adapters"):
            with problems.collect():
                own.append(read_checked(path, "adapter"))
        problems.raise_any()
        return own

    def scenario_ids(self) -> list[str]:
        return sorted((name for name in self._names if "id" in self._document(name)), key=natural_order)

    def has_scenario(self, name: str) -> bool:
        return name in self._names and "id" in self._document(name)

    def has_rounds(self, name: str) -> bool:
        """Found without building the scenario."""
        return self.has_scenario(name) and "round" in self._document(name).get("routine", ())

    def scenario_id(self, typed: str, where: Where = NOWHERE) -> str:
        """The id that was meant, or an error that suggests one. A summary table's number means its routine."""
        if self.has_scenario(typed):
            return typed
        names = self.scenario_ids()
        meant = {self._document(name).get("routine", {}).get("summary", name): name for name in names}
        meant |= {name: name for name in names}
        return meant[known_name(typed, meant, Text("scenario", "场景"), where)]

    def scenarios(self) -> Iterator[Scenario]:
        return map(self.scenario, self.scenario_ids())

    def own_scenarios(self) -> list[Scenario]:
        return [self.scenario(name) for name, document in self._own[0].items() if "id" in document]

    def scenario(self, name: str, where: Where = NOWHERE) -> Scenario:
        """The scenario on stand-in subjects."""
        if name not in self._scenarios:
            self._scenarios[name] = self.case_on(name, None, where)
        return self._scenarios[name]

    def roles(self, name: str) -> tuple[Role, ...]:
        return read_roles(self._document(self.scenario_id(name)))

    def case(self, name: str, chosen: Mapping[str, str]) -> Scenario:
        """The scenario on the site's subjects, chosen as `{role: id}`."""
        return self.case_on(name, self.site.fill_roles(self.roles(name), chosen))

    def case_on(self, name: str, subjects: Mapping[str, Subject] | None, where: Where = NOWHERE) -> Scenario:
        document, params = self.source(name, where)
        return build_scenario(document, self.adapters, self.fragment, params, subjects)

    def scenario_with(self, name: str, params: Mapping[str, Any]) -> Scenario:
        """The scenario on stand-in subjects, with these values in place of those in force."""
        document, in_force = self.source(name)
        return build_scenario(document, self.adapters, self.fragment, {**in_force, **params})

    @cached_property
    def built_in(self) -> Project:
        """The library alone."""
        return Project(self.library, self.library)

    @cached_property
    def replaces_library_files(self) -> bool:
        """Whether one of its own scenarios or fragments has the id of a built-in one."""
        return not self._own[0].keys().isdisjoint(_library_files(self.library))

    def changed_params(self, scenario: str = "") -> list[tuple[Param, Any]]:
        """The library's parameters that have another value here, each with it. With a scenario, its own ones too."""
        own = [self.built_in._document(scenario)] if scenario else []
        in_force = self.source(scenario)[1] if scenario else self._shared_params
        params = self._library_params | {param.name: param for document in own for param in read_params(document)}
        params = {name: replace(param, value=self._default(param)) for name, param in params.items()}
        return [(p, in_force[name]) for name, p in params.items() if not _same(in_force.get(name, p.value), p.value)]

    @cached_property
    def own_params(self) -> frozenset[str]:
        """Those that site.yaml or the project's adapter files give a value. Found without reading the library."""
        return frozenset(self._overrides).union(*(document.get("params", ()) for document in self._own_adapters))

    @cached_property
    def _library_params(self) -> dict[str, Param]:
        documents = (_library_document(path, "adapter") for path in self.layers("adapters")[0])
        return {param.name: param for document in documents for param in read_params(document)}

    def source(self, name: str, where: Where = NOWHERE) -> tuple[Map, dict[str, Any]]:
        """A scenario's checked file, and the parameters in force for it."""
        document = self._document(self.scenario_id(name, where))
        return document, self._shared_params | self._values(read_params(document))

    def fragment(self, name: str, where: Where) -> Map:
        if name not in self._names or "fragment" not in self._document(name):
            known = [other for other in self._names if "fragment" in self._document(other)]
            name = known_name(name, known, Text("fragment", "片段"), where)
        return self._document(name)

    def params(self) -> dict[str, Param]:
        """Every parameter that site.yaml may override, with its default."""
        local = (param for name in self.scenario_ids() for param in read_params(self._document(name)))
        return {param.name: param for param in local} | dict(self.adapters.params)

    def param(self, name: str, where: Where = NOWHERE) -> Any:
        """The value in force of an adapter's parameter, as typed."""
        return self._shared_params[known_name(name, self._shared_params, Text("parameter", "参数"), where)]

    def _document(self, name: str) -> Map:
        return self._own[0].get(name) or _library_document(_library_files(self.library)[name], "scenario")

    @cached_property
    def _names(self) -> dict[str, None]:
        return dict.fromkeys([*_library_files(self.library), *self._own[0]])

    def _own_files(self, folder: str) -> list[Path]:
        return [] if self.root.resolve() == self.library.resolve() else yaml_files(self.root / folder)

    @cached_property
    def _own(self) -> tuple[dict[str, Map], Problems]:
        """The project's scenarios and fragments by id, and what is wrong with the files that gave none."""
        documents: dict[str, Map] = {}
        problems = Problems()
        for path in self._own_files("scenarios"):
            with problems.collect():
                document = read_checked(path, "scenario")
                key = "fragment" if "fragment" in document else "id"
                first = documents.setdefault(identifier(document[key]), document)
                if first is not document:
                    message = Text("the id '{id}' is taken by {file}", "id“{id}”已被 {file} 使用")
                    problems.add(message.format(id=document[key], file=first.where.file), document.at(key))
        return documents, problems

    @cached_property
    def _overrides(self) -> Any:
        return self.site.document.get("params", {}) if self.has_site else {}

    @cached_property
    def _shared_params(self) -> dict[str, Any]:
        return self._values(list(self.adapters.params.values()))

    def _values(self, params: list[Param]) -> dict[str, Any]:
        return {p.name: self._overridden(p) if p.name in self._overrides else self._default(p) for p in params}

    def _default(self, param: Param) -> str | tuple[str, ...]:
        """The library's value, unless the line's description says better, as it does of the cars of a train."""
        follows = not isinstance(param.value, str) and self.has_site
        return self.site.defaults.get(param.name, param.value) if follows else param.value

    def _overridden(self, param: Param) -> str | tuple[str, ...]:
        """The site's value, which must have the default's shape and measure the same thing."""
        value, where = param_value(self._overrides[param.name]), self._overrides.at(param.name)
        if isinstance(value, str) != isinstance(param.value, str) or not value:
            message = Text(
                "'{name}' must have the form of its default, {default}", "“{name}”的形式须与默认值 {default} 一致"
            )
            raise InputError(message.format(name=param.name, default=param.value), where)
        try:
            unit = parse_quantity(param.value if isinstance(param.value, str) else param.value[0]).unit
        except (InputError, IndexError):
            return value  # not a quantity: the check that uses it judges its type
        try:
            for typed in [value] if isinstance(value, str) else value:
                parse_quantity(typed).to(unit)
        except InputError as error:
            raise error.at(where) from None
        return value

    def _check_overrides(self) -> None:
        """A misspelt name would leave the library's limit in force without a word."""
        problems = Problems()
        shared = self.adapters.params
        known = shared if all(name in shared for name in self._overrides) else self.params()
        for name in self._overrides:
            with problems.collect():
                if name not in known:
                    message = Text("unknown parameter '{name}'{hint}", "未知的参数“{name}”{hint}")
                    raise InputError(
                        message.format(name=name, hint=did_you_mean(name, known)), self._overrides.at(name)
                    )
                self._overridden(known[name])
        problems.raise_any()
