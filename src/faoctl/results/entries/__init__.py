"""What each kind of fact in a record holds. These types are the stored format.

Nothing can be taken out of a record, so a merged fact must first fit its type. A field that format 1 lacked has a
default, and so must every field that is added later.
"""

from collections.abc import Mapping

from faoctl.results.debts import Debt
from faoctl.results.entries.attempts import (
    AboutCheck,
    Begin,
    End,
    EventEntry,
    EventKind,
    Evidence,
    Heading,
    LogsUsed,
    LogUse,
    NoteEntry,
    Recovered,
    ResultEntry,
    Settled,
    Unmasked,
)
from faoctl.results.entries.common import Day, Figure, File, OfSite, Recorded, StoredFile, Time
from faoctl.results.entries.punch import DefectEntry, FollowUpEntry, PunchAction, PunchChange, WaiverEntry
from faoctl.results.entries.sheets import CaseOnSheet, FromSheet, Medium, Return, SheetBack, SheetIssued
from faoctl.results.entries.signing import DailyLogEntry, Days, DocumentEntry, SignerRole, SignOffEntry, WitnessEntry
from faoctl.results.entries.site import (
    AcceptanceEntry,
    BaselineEntry,
    Claim,
    Inherited,
    Renaming,
    RulingEntry,
    SubjectsSeen,
    TakenBack,
)

__all__ = [
    "ALONE",
    "IN_ATTEMPT",
    "KINDS",
    "TYPES",
    "AboutCheck",
    "AcceptanceEntry",
    "BaselineEntry",
    "Begin",
    "CaseOnSheet",
    "Claim",
    "DailyLogEntry",
    "Day",
    "Days",
    "DefectEntry",
    "DocumentEntry",
    "End",
    "EventEntry",
    "EventKind",
    "Evidence",
    "Figure",
    "File",
    "FollowUpEntry",
    "FromSheet",
    "Heading",
    "Inherited",
    "LogUse",
    "LogsUsed",
    "Medium",
    "NoteEntry",
    "OfSite",
    "PunchAction",
    "PunchChange",
    "Recorded",
    "Recovered",
    "Renaming",
    "ResultEntry",
    "Return",
    "RulingEntry",
    "Settled",
    "SheetBack",
    "SheetIssued",
    "SignOffEntry",
    "SignerRole",
    "StoredFile",
    "SubjectsSeen",
    "TakenBack",
    "Time",
    "Unmasked",
    "WaiverEntry",
    "WitnessEntry",
]


IN_ATTEMPT: Mapping[str, type] = {
    "begin": Begin,
    "event": EventEntry,
    "result": ResultEntry,
    "debt": Debt,
    "settled": Settled,
    "evidence": Evidence,
    "unmasked": Unmasked,
    "logs": LogsUsed,
    "end": End,
}
ALONE: Mapping[str, type] = {
    "recovered": Recovered,
    "note": NoteEntry,
    "document": DocumentEntry,
    "punch": PunchChange,
    "defect": DefectEntry,
    "follow_up": FollowUpEntry,
    "waiver": WaiverEntry,
    "baseline": BaselineEntry,
    "taken_back": TakenBack,
    "acceptance": AcceptanceEntry,
    "ruling": RulingEntry,
    "inherited": Inherited,
    "subjects": SubjectsSeen,
    "renaming": Renaming,
    "claim": Claim,
    "sign_off": SignOffEntry,
    "witness": WitnessEntry,
    "daily_log": DailyLogEntry,
    "sheet": SheetIssued,
    "sheet_back": SheetBack,
}
TYPES = {**IN_ATTEMPT, **ALONE}
KINDS = {entry_type: kind for kind, entry_type in TYPES.items()}
