"""The hand-over dossier: every form, the evidence and the record itself, with a manifest of their digests."""

from __future__ import annotations

import hashlib
import re
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from faoctl.errors import InputError, Where
from faoctl.files import DEVICE_NAME, replacing
from faoctl.record import Record
from faoctl.record.evidence import files_of
from faoctl.record.exchange import export
from faoctl.record.punch import punch_items
from faoctl.reports.extract import Extract, Selection, extract
from faoctl.reports.findings import Findings
from faoctl.reports.formats import PRINTED, find_format
from faoctl.reports.layout import Sheet, grid_of, spaced
from faoctl.reports.listings import ATTEMPT, TIME, Listing
from faoctl.reports.model import FORMS, Report, report_title
from faoctl.reports.sheets import procedure, traversal
from faoctl.reports.sheets.header import headed
from faoctl.reports.sheets.parts import site_sheet
from faoctl.reports.words import time_text
from faoctl.results.attempts import Attempt
from faoctl.results.defects import defect_id
from faoctl.results.entries import (
    DailyLogEntry,
    DefectEntry,
    DocumentEntry,
    Evidence,
    FollowUpEntry,
    NoteEntry,
    Recorded,
    StoredFile,
)
from faoctl.text import Lang, Text

MANIFEST = "SHA256SUMS"

_UNSAFE = re.compile(r"[^\w.-]+")
_FORMS_A_FILE = 100  # Word and Excel open more only slowly


class Dossier(NamedTuple):
    """What was written."""

    files: int
    attempts: int
    digest: str  # of the manifest, and so of everything
    settled: bool  # nothing was recorded while it was written


def write_dossier(record: Record, path: Path, lang: Lang, formats: Sequence[str] = PRINTED) -> Dossier:
    """A new folder, or a zip file if the name says so. It appears whole or not at all."""
    if not record.database.exists:
        raise InputError(Text("nothing has been recorded here yet", "此处尚无任何记录"))
    if unsuited := [name for name in formats if find_format(name).SUFFIX == ".xml"]:
        raise InputError(
            Text("a dossier has no forms in {name}", "移交资料不支持 {name} 格式").format(name=unsuited[0])
        )
    try:
        if path.exists() and (not path.is_dir() or any(path.iterdir())):
            raise InputError(Text("this exists already; name a new one", "已存在；请另指定名称"), Where(str(path)))
        path = path.resolve()
        path.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".dossier-", dir=path.parent) as scratch:
            folder = Path(scratch) / "dossier"
            written = _fill(record, folder, lang, formats)
            if path.suffix.lower() == ".zip":
                _pack(folder, path)
            else:
                path.mkdir(exist_ok=True)
                for entry in sorted(folder.iterdir(), key=lambda entry: entry.name == MANIFEST):
                    entry.rename(path / entry.name)
    except OSError as error:
        message = Text("cannot write the dossier: {why}", "无法写入移交资料：{why}").format(why=error.strerror or error)
        raise InputError(message, Where(str(path))) from None
    return written


def _fill(record: Record, folder: Path, lang: Lang, formats: Sequence[str]) -> Dossier:
    revision = record.revision()
    export(record, folder / "record.faoctl")  # first, since it refuses a damaged record
    found, taken = extract(record, Selection()), set[str]()

    def write(name: str, report: Report, kinds: Iterable[str]) -> None:
        for writer in dict.fromkeys(map(find_format, kinds)):
            target = folder / f"{name}{writer.SUFFIX}"
            target.parent.mkdir(exist_ok=True)
            with target.open("wb") as stream:
                writer.write(report, stream, lang)

    forms = replace(found, selection=Selection(forms=list(FORMS)))
    for name, form, make in _parts(forms, _copy_evidence(forms, folder)):
        if sheets := list(headed(make(), record.project, form)):
            write(_unused(name, taken), Report(report_title(found), sheets.copy, forms), formats)
    write("results", Report(report_title(found), list, found), ["csv"])
    digests = {file.relative_to(folder).as_posix(): _digest(file) for file in _files(folder)}
    (folder / MANIFEST).write_bytes("".join(f"{digest}  {name}\n" for name, digest in digests.items()).encode())
    return Dossier(len(digests), len(found.attempts), _digest(folder / MANIFEST), record.revision() == revision)


def _parts(found: Extract, evidence: Listing) -> Iterator[tuple[str, str, Callable[[], Iterable[Sheet]]]]:
    """Each file's name, its kind of form, and what makes its sheets."""
    for number, name in enumerate(("summary", "trace", "punch", "indicators"), 1):
        yield f"{number}-{name}", name, partial(FORMS[name], found)
    if evidence.rows:
        grid = grid_of(evidence, titled=False)
        yield (
            "5-evidence",
            "evidence",
            lambda: [site_sheet(found, evidence.title, evidence.title, [grid], landscape=True)],
        )
    for standing in found.checklists:
        for each in standing.items.values():
            name = _safe(f"{standing.checklist.id}-{each.item.id}")
            yield f"traversal/{name}", "traversal", partial(traversal.item_sheets, found, standing.checklist, each)
    by_scenario: defaultdict[str, list[Attempt]] = defaultdict(list)
    for attempt in found.attempts:
        by_scenario[attempt.scenario].append(attempt)
    for scenario, attempts in by_scenario.items():
        for start in range(0, len(attempts), _FORMS_A_FILE):
            some = attempts[start : start + _FORMS_A_FILE]
            yield f"procedures/{_safe(scenario)}", "procedure", partial(procedure.sheets, found, some)


def _copy_evidence(found: Extract, folder: Path) -> Listing:
    """Every log, photo and document, under the start of its digest as the forms cite it."""
    record, titles = found.record, {each.checklist.id: each.checklist.title for each in found.overview.checklists}
    rows: list[tuple[Text | str, ...]] = []
    numbers = {item.id: item.number for item in punch_items(record)}
    with record.reading_entries() as entries:
        listed: list[tuple[Recorded[object], str, Text | str, str]] = [
            *((each, each.id, "", "") for each in entries.everywhere(Evidence)),
            *((each, each.entry.attempt, each.entry.check, each.entry.by) for each in entries.everywhere(NoteEntry)),
            *(
                (e, "", spaced(titles.get(e.entry.checklist, e.entry.checklist), e.entry.item), e.entry.reviewer)
                for e in entries.everywhere(DocumentEntry)
            ),
            *((each, "", "", each.entry.by) for each in entries.everywhere(DailyLogEntry)),
            *(
                (e, e.entry.attempt, numbers.get(defect_id(e.id), ""), e.entry.by)
                for e in entries.everywhere(DefectEntry)
            ),
            *((e, "", numbers.get(e.entry.item, ""), e.entry.by) for e in entries.everywhere(FollowUpEntry)),
        ]
    for each, attempt, about, by in sorted(listed, key=lambda row: row[0].at):
        of_check = attempt and about and files_of(each.entry)
        what = Findings(record.project, record.attempt(attempt).snapshot).check(str(about)) if of_check else about
        rows += [
            (_copy(record, file, folder), attempt[:8], what, by, time_text(each.at)) for file in files_of(each.entry)
        ]
    headers = (Text("File", "文件"), ATTEMPT, Text("Check or item", "检查项或项目"), Text("By", "提交人"), TIME)
    return Listing(Text("Evidence", "证据清单"), headers, rows)


def _copy(record: Record, file: StoredFile, folder: Path) -> str:
    content = record.file(file.digest)
    target = folder / "evidence" / f"{file.digest[:16]}-{_safe(file.name)}"
    target.parent.mkdir(exist_ok=True)
    target.write_bytes(content)
    return target.relative_to(folder).as_posix()


def _safe(name: str) -> str:
    """A file name that any system takes."""
    plain = _UNSAFE.sub("_", name)[-60:].strip(".")
    return f"_{plain}" if not plain or DEVICE_NAME.match(plain) else plain


def _unused(wanted: str, taken: set[str]) -> str:
    name, number = wanted, 1
    while name.casefold() in taken:
        number += 1
        name = f"{wanted}_{number}"
    taken.add(name.casefold())
    return name


def _files(folder: Path) -> list[Path]:
    return sorted(file for file in folder.rglob("*") if file.is_file())


def _digest(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _pack(folder: Path, path: Path) -> None:
    with replacing(path) as stream, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in _files(folder):
            archive.write(file, file.relative_to(folder).as_posix())
