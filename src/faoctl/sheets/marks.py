"""The marks, dates and times that people write by hand or type into a cell. Nothing unclear is guessed."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from enum import StrEnum

from faoctl.errors import InputError
from faoctl.tables import parse_timestamp
from faoctl.text import Text, folded, narrow


class Mark(StrEnum):
    """What a tick, a cross or a word says."""

    OK = "ok"
    NOK = "nok"
    NA = "na"
    SKIPPED = "skipped"
    DONE = "done"  # says that something was carried out, and nothing of what was seen


# Not among them: ○, /, -, 0, 1, 是, 否, 有, 无, 正常 and 异常. Beside "no alarm shows" they can mean either.
_SPELLINGS = {
    Mark.OK: "√ ✓ ✔ ☑ ✅ 🗸 ok pass passed 合格 通过 符合 通過",
    Mark.NOK: "× ✗ ✘ ✕ ✖ ╳ ☒ ❌ x nok notok ng fail failed 不合格 不通过 未通过 不符合 不通過",
    Mark.NA: "na n/a n.a notapplicable 不适用 不涉及 不適用",
    Mark.SKIPPED: "notdone nottested skip skipped 未做 未测 未测试 未执行 未完成 未恢复 跳过",
    Mark.DONE: "done 完成 已完成 已做 已执行 已恢复 已确认",
}
_MARKS = {spelling: mark for mark, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_SAYS_NOK = re.compile(r"不合格|不通过|未通过|不符合|(?<![a-z])(?:nok|ng|not ok)(?![a-z])|[✗✘✕✖╳☒❌]|×(?! ?\d)")
_ALL_WELL = re.compile(r"(?:无|没有|未见|未发现)(?:任何)?(?:异常|问题|故障|不合格)|no (?:faults?|problems?|defects?)")
_DOUBT = re.compile(
    r"[不未没无]|异常|异响|失败|失效|故障|超[时限标差]|[错坏卡缺漏]|问题|[偏过太][大小高低快慢晚早长短]|延迟|待|仍"
    r"|n't|(?<![a-z])(?:no|not|never|still|late|wrong|missing|broken|stuck|fail\w*|fault\w*)(?![a-z])"
)
_LEFT_ON = re.compile(
    r"(?:未|没有?|无法|不能|未能|待)(?:恢复|复位|撤销|解除|还原)|not (?:put back|restored|reset|undone)"
)
_AFFIRMS = re.compile(r"合格|通过|已恢复|[√✓✔]|ok(?![a-z])")
_LATELY = timedelta(days=60)  # within which a date without its year is clear
_NO_YEAR = re.compile(r"(\d\d?)([月./-])(\d\d?)日?", re.ASCII)
_EPOCHS = (date(1899, 12, 30), date(1904, 1, 1))  # from which a spreadsheet counts days
_UNCLEAR = Text(
    "'{typed}' is not a clear mark; write OK or √, NOK or ×, NA, or 'not done', and put words among the notes",
    "“{typed}”含义不明确；请填 √（合格）、×（不合格）、不适用或未做，文字请写在说明栏",
)
_CLOCK = re.compile(
    r"(?P<part>凌晨|早上|早晨|上午|中午|下午|晚上|夜间|[ap]m)?"
    r"(?:(?P<h>\d\d?)(?:[:时点h](?P<m>\d\d)分?(?::\d\d(?:\.\d+)?|\d\d?秒)?|[时点](?:(?P<few>\d)分|(?P<half>半)|整)?)"
    r"|(?P<packed>\d{4}))(?P<late>[ap]m)?",
    re.ASCII,
)
_UNTIL = re.compile(r"[-~–—至到]")
_WITH_CLOCK = re.compile(r"(.{3,}?)(?:(?<=日)|[ t]+)(\D{0,3}\d\d?[:时点].*)", re.IGNORECASE)


def read_mark(typed: str) -> Mark | None:
    """None for a blank."""
    if not (plain := _plain(typed)):
        return None
    if plain.rstrip(".。") not in _MARKS:
        raise InputError(_UNCLEAR.format(typed=typed[:40]))
    return _MARKS[plain.rstrip(".。")]


def is_nok(typed: str) -> bool:
    return _MARKS.get(_plain(typed).rstrip(".。")) is Mark.NOK


def says_nok(typed: str) -> bool:
    """Whether a free text is a NOK, or has one in it."""
    return is_nok(typed) or bool(_SAYS_NOK.search(_ALL_WELL.sub("", narrow(typed).casefold())))


def casts_doubt(note: str) -> bool:
    """Whether a note may tell of a fault, or of something left undone. One that begins with an OK does not."""
    plain = narrow(note).casefold()
    return says_nok(note) or bool(not _AFFIRMS.match(plain) and _DOUBT.search(_ALL_WELL.sub("", plain)))


def says_left_on(note: str) -> bool:
    return bool(_LEFT_ON.search(narrow(note).casefold()))


def read_moment(day: str, clock: str = "", today: date | None = None) -> datetime:
    """In this machine's time zone, to the minute. The time may stand with the date. Of a span, its start is taken."""
    day, clock = narrow(day), narrow(clock)
    if both := _WITH_CLOCK.fullmatch(day):
        day, own = both[1], _read_clock(both[2])
        if clock and own not in (time(), _read_clock(clock)):
            raise InputError(Text("the date and the time give different times", "日期栏与时间栏的时刻不一致"))
        clock = clock or both[2]
    return datetime.combine(
        _read_day(day, today or datetime.now().astimezone().date()), _read_clock(clock)
    ).astimezone()


def _plain(typed: str) -> str:
    return "".join(c for c in folded(typed) if unicodedata.category(c) not in ("Cf", "Mn"))


def _read_day(typed: str, today: date) -> date:
    spelled = re.sub(r"^(20\d\d)(\d\d)(\d\d)$", r"\1-\2-\3", typed.replace("号", "日"))
    if recent := _recent_day(folded(spelled), today):
        return recent
    with suppress(InputError):
        stamp = parse_timestamp(spelled) if re.search(r"(?<!\d)20\d\d(?!\d)", spelled) else None
        if stamp and stamp.kind == "local" and stamp.moment:
            return stamp.moment.date()
    message = Text(
        "'{typed}' is not one date such as 2027-03-01; give the day on which the test began, with its year",
        "“{typed}”不是 2027-03-01 这样的一个完整日期；请填写测试开始当天的年月日",
    )
    raise InputError(message.format(typed=typed[:40]) if typed else Text("the date is missing", "未填写测试日期"))


def _recent_day(typed: str, today: date) -> date | None:
    """For a date without its year, or a spreadsheet's number for one, if it can mean only one day of late."""
    days = [today - timedelta(days=n) for n in range(_LATELY.days)]
    if re.fullmatch("[0-9]{5}", typed):
        return next((day for day in days for epoch in _EPOCHS if (day - epoch).days == int(typed)), None)
    if not (found := _NO_YEAR.fullmatch(typed)):
        return None
    month, number = int(found[1]), int(found[3])
    others = set() if found[2] == "月" else {(number, month)}
    if found[2] == "." and len(found[3]) == 1:  # as a number, 12.20 has become 12.2
        others.add((month, number * 10))
    fitting = [day for day in days if (day.month, day.day) in {(month, number), *others}]
    return fitting[0] if [(day.month, day.day) for day in fitting] == [(month, number)] else None


def _read_clock(typed: str) -> time:
    start = _UNTIL.split(folded(typed))[0]
    if re.fullmatch(r"0\.[0-9]{3,20}", start):  # a spreadsheet's number for a time
        return time(*divmod(min(round(float(start) * 1440), 1439), 60))
    # 0.25 is left out: as such a number, it is 06:00.
    if found := _CLOCK.fullmatch(re.sub(r"^(?!0\.)(\d\d?)[.;](\d\d)$", r"\1:\2", start)):
        packed, part = found["packed"], found["part"] or found["late"]
        hour = int(packed[:2] if packed else found["h"])
        minute = int(packed[2:] if packed else found["m"] or found["few"] or 30 * bool(found["half"]))
        if (hour_of_day := _hours(part).get(hour)) is not None and minute < 60:
            return time(hour_of_day, minute)
    message = Text(
        "'{typed}' is not a time such as 01:30, on the 24-hour clock", "“{typed}”不是 01:30 这样的时刻（24 小时制）"
    )
    raise InputError(message.format(typed=typed[:40]) if typed else Text("the time is missing", "未填写开始时间"))


def _hours(part: str | None) -> dict[int, int]:
    """The hours that can be written with that part of the day. 晚上 1 点 is left out: its date could be either."""
    spans = {"凌晨": (0, 7), "早上": (4, 11), "早晨": (4, 11), "上午": (0, 12), "am": (0, 12), "中午": (11, 14)}
    spans |= {"下午": (12, 24), "pm": (12, 24), "晚上": (17, 24), "夜间": (19, 24)}
    hours = range(*spans.get(part or "", (0, 24)))
    return ({hour % 12 or 12: hour for hour in hours} if part else {}) | {hour: hour for hour in hours}
