"""A log proves one subject, once, on the software of its own date."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime

from faoctl.results.attempts import AttemptSummary
from faoctl.results.baseline import upgrades
from faoctl.results.entries import Heading, LogsUsed, LogUse, Recorded
from faoctl.results.wording import case_text, versions_text
from faoctl.text import EMPTY, Text

_ANOTHER_LINE = Text(
    "{name} holds a recording that was already judged for another line; if this line was renamed, see 'faoctl line'",
    "{name} 中的记录已用于判定另一条线路；若本线路只是更名，见“faoctl line”",
)


def same_recording(one: LogUse, other: LogUse) -> bool:
    """Whether both rest on the same rows: of one log, or of two exports whose dated rows are alike."""
    if one.content == other.content:
        return one.start <= other.end and other.start <= one.end
    return one.dated and (one.part == other.part or _only_columns_differ(one, other))


def _only_columns_differ(one: LogUse, other: LogUse) -> bool:
    """Whether one export has all that the other has for the same time, and some columns more."""
    if (one.start, one.end) != (other.start, other.end) or not (one.columns and other.columns):
        return False
    ours, theirs = Counter(one.columns.split()), Counter(other.columns.split())
    return ours <= theirs or theirs <= ours


def is_retest(logs: Sequence[LogUse], failed_logs: Sequence[LogUse], failed_at: datetime) -> bool:
    """Whether these logs were recorded after a NOK. One that was found in a log dates from that log."""
    failed_at = max((log.at for log in failed_logs), default=failed_at)
    return all(log.at > failed_at and not any(same_recording(log, old) for old in failed_logs) for log in logs)


def versions_then(
    logs: Sequence[LogUse],
    baseline: Mapping[str, str],
    installed: Mapping[str, datetime],
    earlier: Iterable[Recorded[LogsUsed]],
) -> dict[str, str]:
    """The baseline without what came after the logs: by its date, or because they were judged on another version."""
    before = [each.entry.baseline for each in earlier if any(_shared(logs, each.entry.logs))]
    return {
        key: version
        for key, version in baseline.items()
        if all(log.at >= installed.get(key, log.at) for log in logs)
        and all(versions.get(key, version) == version for versions in before)
    }


def objection(heading: Heading, used: LogsUsed, failed: Iterable[AttemptSummary]) -> Text:
    """Why logs that pass are no proof here and now; empty if they are. `failed` are the attempts whose NOK stands."""
    names = ", ".join(log.name for log in used.logs)
    if later := upgrades(used.baseline, heading.baseline, heading.unrelated):
        message = Text(
            "{names} was recorded before {versions}, or was judged on an earlier version already. If that version was "
            "installed before the log, give its date with 'since'",
            "{names} 记录于 {versions} 之前，或已在较早的版本上判定过。"
            "若该版本在日志之前已安装，请用“since”注明安装时间",
        )
        return message.format(names=names, versions=versions_text(later))
    if any(not is_retest(used.logs, each.logs, nok.at) for each in failed for nok in each.findings.noks.values()):
        message = Text(
            "{names} is no retest: it was not recorded after the NOK", "{names} 不是复测：其记录时间不晚于该 NOK"
        )
        return message.format(names=names)
    return EMPTY


@dataclass(frozen=True)
class LogReuse:
    """The attempts that were judged from a recording that had been used before."""

    borrowed: Mapping[str, Text] = field(default_factory=dict)  # for another subject, so no OK of theirs counts; why
    repeated: Mapping[str, str] = field(default_factory=dict)  # for the same case; the attempt that was the trial

    @classmethod
    def among(cls, entries: Iterable[Recorded[LogsUsed]], of_other_lines: Collection[str] = ()) -> LogReuse:
        """The entries come oldest first, and the first use of a recording is the one that counts."""
        borrowed: dict[str, Text] = {}
        repeated: dict[str, str] = {}
        users: defaultdict[str, list[Recorded[LogsUsed]]] = defaultdict(list)  # by either digest, and by time
        for used in entries:
            digests = {digest for log in used.entry.logs for digest in (log.content, log.part)}
            digests |= {f"{log.start} {log.end}" for log in used.entry.logs if log.dated}
            for first in (each for digest in sorted(digests) for each in users[digest] if each.id != used.id):
                for log, first_log in _shared(used.entry.logs, first.entry.logs):
                    if (first.id in of_other_lines) != (used.id in of_other_lines):
                        if log.signals.keys() & first_log.signals.keys():
                            borrowed[used.id] = _ANOTHER_LINE.format(name=log.name)
                    elif _for_another_subject(used.entry, log, first.entry, first_log):
                        borrowed[used.id] = _borrowed(log, first.entry)
                    elif (used.entry.scenario, used.entry.subjects) == (first.entry.scenario, first.entry.subjects):
                        repeated[used.id] = repeated.get(first.id, first.id)
            if used.id not in borrowed:
                for digest in digests:
                    users[digest].append(used)
        return cls(borrowed, repeated)


def _shared(logs: Sequence[LogUse], others: Sequence[LogUse]) -> Iterator[tuple[LogUse, LogUse]]:
    return ((log, other) for log in logs for other in others if same_recording(log, other))


def _for_another_subject(used: LogsUsed, log: LogUse, first: LogsUsed, first_log: LogUse) -> bool:
    """One log may hold several subjects, but each under signals of its own."""
    for signal, subjects in log.signals.items():
        if subjects and (first_log.signals.get(signal) or subjects) != subjects:
            return True
    same_signals = {s for each in used.logs for s in each.signals} == {s for each in first.logs for s in each.signals}
    return used.scenario == first.scenario and used.subjects != first.subjects and same_signals


def _borrowed(log: LogUse, first: LogsUsed) -> Text:
    message = Text(
        "{name} holds the recording that was already judged for {case}; a log proves one subject only",
        "{name} 中的记录已用于判定 {case}；一份日志只能证明一个对象",
    )
    return message.format(name=log.name, case=case_text(first.scenario, first.subjects))
