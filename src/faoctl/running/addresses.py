"""Whether the links as they are now lead to where a debt was made. See docs/abort-and-undo.md."""

from __future__ import annotations

from typing import NamedTuple

from faoctl.drivers import Connection
from faoctl.engine.debts import PAID_BY_SIMULATOR
from faoctl.record import OpenDebt
from faoctl.results.debts import Address
from faoctl.spec.site import Site
from faoctl.text import EMPTY, Text

_CLEAR = "faoctl recover --clear {id} --tester NAME --reason TEXT"
_CLEAR_ZH = "faoctl recover --clear {id} --tester 姓名 --reason 理由"
_REAL_DEBT = Text(
    "{why}. Connect the real equipment and recover again; or undo it by hand and run: " + _CLEAR,
    "{why}。请连接真实设备后重新恢复；或人工恢复后运行：" + _CLEAR_ZH,
)
_SIMULATED_SITE = Text(
    "it is owed on the real line, but site.yaml says 'kind: simulated'",
    "该操作须在真实线路上恢复，但 site.yaml 写的是“kind: simulated”",
)
_SIMULATED_DEBT = Text(
    "it was left on a simulator or a log, and no simulator answers for it now. Clear it: " + _CLEAR,
    "该操作遗留在仿真器或日志上，而当前没有仿真器应答。请将其注销：" + _CLEAR_ZH,
)
_UNCONFIRMED = Text(
    "{doubt}. Check that the link leads to {subjects}, and confirm it in 'faoctl recover --tester NAME' or on the "
    "pages; or undo it by hand and run: " + _CLEAR,
    "{doubt}。请核实该链路连接的是 {subjects}，再通过“faoctl recover --tester 姓名”或在网页上确认；"
    "或人工恢复后运行：" + _CLEAR_ZH,
)
_QUESTION = Text(
    "Does the link lead to {subjects} now, so that the undo may be sent? faoctl cannot tell: {doubt}",
    "该链路当前连接的是 {subjects} 吗？确认后将发送恢复命令。faoctl 无法判断：{doubt}",
)
_MOVED = Text(
    "it was made on {then}, and the undo would now go to {now}", "该操作遗留在 {then}，而恢复命令将发往 {now}"
)
_REWRITTEN = Text("the link or the binding of {now} has been changed since", "{now} 的链路或绑定此后被修改过")
_BY_HAND = Text("it was done by hand, and the undo would now go to {now}", "该操作由人工执行，而恢复命令将发往 {now}")
_MAYBE_SIMULATED = Text(
    "its test used a simulator, the record does not say for which commands, and the undo would now go to {now}",
    "该次测试使用了仿真器，记录未注明用于哪些命令，而恢复命令将发往 {now}",
)
_SHARED = Text(
    "the link {link} ({peer}) has one address for several subjects of the kind {kinds}",
    "链路 {link}（{peer}）的同一地址对应多个 {kinds} 对象",
)


class Clearance(NamedTuple):
    """On what terms a debt may be paid. With neither text, it needs nobody."""

    problem: Text = EMPTY  # why it stays open, and what to do; with a question, unless a person says yes
    question: Text = EMPTY


def clearance(owed: OpenDebt, site: Site, connection: Connection) -> Clearance:
    debt = owed.debt
    now, real_now = connection.address_of(debt.undo), connection.is_real(debt.undo)
    if site.kind == "simulated" and owed.real and not owed.attempt_simulated:
        return Clearance(_REAL_DEBT.format(why=_SIMULATED_SITE, id=owed.short_id))
    if owed.real and now and not real_now:
        return Clearance(_REAL_DEBT.format(why=PAID_BY_SIMULATOR, id=owed.short_id))
    if not owed.real:
        if not real_now or _still_a_simulator(owed, now, connection):
            return Clearance()
        if debt.real is False:
            return Clearance(_SIMULATED_DEBT.format(id=owed.short_id))
    if now is None or not (doubt := _doubt(owed, now, connection)):
        return Clearance()
    named = debt.undo.subjects or owed.subjects.items()
    subjects = Text.of(", ".join(f"{kind}={id_}" for kind, id_ in named)) or site.name
    problem = _UNCONFIRMED.format(doubt=doubt, subjects=subjects, id=owed.short_id)
    return Clearance(problem, _QUESTION.format(doubt=doubt, subjects=subjects))


def _still_a_simulator(owed: OpenDebt, now: Address | None, connection: Connection) -> bool:
    """A served simulator looks real until it has replied. Where no point can ask it, its address must do."""
    if now is None:
        return False
    if connection.read_any_point(owed.debt.undo):
        return not connection.is_real(owed.debt.undo)
    return owed.debt.address.digest == now.digest if owed.debt.address else owed.unmasked and owed.debt.real is None


def _doubt(owed: OpenDebt, now: Address, connection: Connection) -> Text:
    then = owed.debt.address
    if then and then.digest != now.digest:
        same_in_words = (then.driver, then.peer, then.place) == (now.driver, now.peer, now.place)
        return (_REWRITTEN if same_in_words else _MOVED).format(then=str(then), now=str(now))
    if not then and owed.debt.real:
        return _BY_HAND.format(now=str(now))
    if not owed.real and not connection.simulated:
        return _MAYBE_SIMULATED.format(now=str(now))
    if kinds := dict.fromkeys((*now.shared_by, *(then.shared_by if then else ()))):
        return _SHARED.format(link=now.link, peer=now.peer or now.driver, kinds=", ".join(kinds))
    return EMPTY
