"""What each kind of fact holds. Nothing can be taken out of a record, so what comes from a file is checked first."""

from __future__ import annotations

import re
from datetime import datetime
from typing import Any

from faoctl.engine.protocols import EventKind
from faoctl.record.attempts import result_from_json
from faoctl.record.daily_log import days_of
from faoctl.record.facts import Fact, Kind
from faoctl.record.signoffs import SignerRole
from faoctl.results.checks import CaseVerdict, Ending, Verdict

# A shape is a type, a set of values, a tuple of alternatives, [each entry], {str: each value} or {key: its shape}.
_NONE = type(None)
_NUMBER = (int, float)
_VALUE = (bool, int, float, str, _NONE)
_NAMES = {str: str}
_TEXT = {"en": str, "zh": str}
_TARGET = {"name": str, "subjects": _NAMES, "args": {str: _VALUE}}
_ABOUT = {"text": _TEXT, "expected": _TEXT, "finding": _TEXT, "discipline": str, "critical": bool}
_HEADING = {
    **dict.fromkeys(("scenario", "version", "tester", "permit", "campaign", "host"), str),
    **dict.fromkeys(("subjects", "kinds", "baseline"), _NAMES),
    **{name: [str] for name in ("sections", "unrelated", "resources")},
    "title": _TEXT,
    "sizes": {str: int},
    "simulated": bool,
    "cycle": int,
}
_IN_ATTEMPT: dict[str, Any] = {
    Kind.BEGIN: {"heading": _HEADING, "files": [list]},
    Kind.EVENT: {"kind": set(EventKind), "text": _TEXT, "by": str, "section": (str, _NONE)},
    Kind.RESULT: {
        **dict.fromkeys(("section", "check", "source", "by", "unit"), str),
        "verdict": set(Verdict),
        "observed": _VALUE,
        "delay": ([_NUMBER], _NONE),
        "reason": (_TEXT, _NONE),
        "points": [_TARGET],
        "about": (_ABOUT, _NONE),
    },
    Kind.DEBT: {"undo": _TARGET, "cause": _TARGET, "text": _TEXT},
    Kind.SETTLED: {"debt": str, "how": str, "by": str},
    Kind.EVIDENCE: {"files": [list]},
    Kind.UNMASKED: dict,
    Kind.END: {"verdict": set(CaseVerdict), "ending": set(Ending), "reason": _TEXT, "duration": _NUMBER},
}
_ALONE: dict[str, Any] = {
    Kind.RECOVERED: dict.fromkeys(("debt", "how", "by", "reason"), str),
    Kind.NOTE: dict.fromkeys(("attempt", "check", "by", "text"), str),
    Kind.DOCUMENT: {
        **dict.fromkeys(("checklist", "item", "kind", "reviewer", "note"), str),
        "simulated": bool,
        "files": [list],
    },
    Kind.PUNCH: {"item": str, "changes": _NAMES, "by": str},
    Kind.WAIVER: dict.fromkeys(("attempt", "check", "by", "reason"), str),
    Kind.BASELINE: {"versions": _NAMES, "by": str, "simulated": bool},
    Kind.ACCEPTANCE: {"attempts": _NAMES, "baseline": _NAMES, "by": str, "reason": str},
    Kind.DAILY_LOG: {"days": {str: _NAMES}, "by": str, "simulated": bool, "files": [list]},
    Kind.SIGN_OFF: {
        **dict.fromkeys(("checklist", "item", "by", "note", "digest"), str),
        "role": set(SignerRole),
        "covers": _NAMES,
        "simulated": bool,
    },
}
_FILE = [str, str, int]
_CHAIN = re.compile(r"[0-9a-f]{32}")


def may_follow(previous_kind: str | None, kind: str) -> bool:
    if previous_kind is None:
        return kind == Kind.BEGIN or kind in _ALONE
    return previous_kind in _IN_ATTEMPT and previous_kind != Kind.END and kind in _IN_ATTEMPT and kind != Kind.BEGIN


def well_formed(fact: Fact) -> bool:
    if list(map(type, fact)) != [str, int, str, int, str, str, str] or not _CHAIN.fullmatch(fact.chain):
        return False
    try:
        body = fact.data
        shape = _IN_ATTEMPT.get(fact.kind) or _ALONE[fact.kind]
        if not _fits(body, shape) or any(list(map(type, file)) != _FILE for file in body.get("files", ())):
            return False
        if fact.kind == Kind.RESULT:
            result_from_json(body)
        if fact.kind == Kind.DAILY_LOG:
            days_of(body["days"])
        if fact.kind == Kind.BEGIN and body["heading"]["subjects"].keys() != body["heading"]["kinds"].keys():
            return False
        if isinstance(shape, dict) and "files" in shape and not body["files"]:
            return False
        return 0 < fact.stamp < 2**62 and datetime.fromisoformat(fact.at).tzinfo is not None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return False


def _fits(value: Any, shape: Any) -> bool:
    if isinstance(shape, type):
        return type(value) is shape
    if isinstance(shape, set):
        return isinstance(value, str) and value in shape
    if isinstance(shape, tuple):
        return any(_fits(value, each) for each in shape)
    if isinstance(shape, list):
        return isinstance(value, list) and all(_fits(each, shape[0]) for each in value)
    if not isinstance(value, dict) or (shape is _TEXT and len(value) != 2):
        return False
    if str in shape:
        return all(_fits(each, shape[str]) for each in value.values())
    return all(_fits(value.get(key), each) for key, each in shape.items())
