import pytest
from support import faoctl, faoctl_json

from faoctl.errors import InputError
from faoctl.planning import load_checklist
from faoctl.record.exchange import export
from faoctl.record.punch import punch_items, waive
from faoctl.record.verify import rebuild, verify
from faoctl.results.entries import SignerRole
from faoctl.running.acceptance import Unproved, checklist_progress, close_by_document, sign, sign_offs
from faoctl.running.baselines import set_baseline


def own(record):
    return load_checklist(record.project, "own")


def signed(record, item="1", role=SignerRole.SUPERVISOR, by="supervisor-1"):
    return sign(record, own(record), item, role=role, by=by)


def superseded(record):
    return [each.superseded for each in sign_offs(record, checklist_progress(record, own(record)))]


def tamper(record, statement):
    """As the database's owner could."""
    with record.database.writing() as turn:
        for table in ("facts", "files"):
            for change in ("update", "delete"):
                on = "" if record.database.sqlite else f" ON {table}"
                turn.connection.exec_driver_sql(f"DROP TRIGGER IF EXISTS {table}_no_{change}{on}")
        for each in statement.split(";"):
            assert turn.connection.exec_driver_sql(each).rowcount


def test_an_item_is_signed_only_when_proved_and_a_later_attempt_supersedes(either):
    either.run("bypass")
    with pytest.raises(Unproved, match="1 of 2"):
        either.ask(signed)
    either.fleet.speed = 5
    either.run("bypass", train="0102")
    with pytest.raises(Unproved, match="NOK"):
        either.ask(signed)
    either.ask(waive, either.ask(punch_items)[0].id, by="supervisor-1", reason="agreed")
    first, second = either.ask(signed, role=SignerRole.TESTER, by="tester-1"), either.ask(signed)
    assert first.digest == second.digest
    with pytest.raises(InputError, match="another person"):
        either.ask(signed, role=SignerRole.WITNESS, by="Tester-1")
    either.run("walk", "ok", "ok", "ok", "ok")
    assert either.ask(superseded) == [False, False]
    either.fleet.speed = 0
    either.run("bypass")
    assert either.ask(signed).digest != first.digest
    assert either.ask(superseded) == [True, True, False]
    either.ask(set_baseline, {"vehicle": "2"}, by="supervisor-1")
    assert either.ask(superseded) == [True] * 3
    assert either.ask(verify, [first.digest[:16].upper()]).problems == []
    assert "no sign-off" in either.ask(verify, ["0" * 16]).problems[0].en


def test_a_document_closes_only_an_item_that_allows_it(desk):
    with desk.record() as record:
        paper = {"reviewer": "reviewer-1", "file": ("cert.pdf", b"%PDF")}
        for item, kind in (("1", "certificate"), ("3", "memo")):
            with pytest.raises(InputError):
                close_by_document(record, own(record), item, kind=kind, **paper)
        with pytest.raises(Unproved):
            signed(record, "3")
        close_by_document(record, own(record), "3", kind="certificate", **paper)
        assert not signed(record, "3").superseded


FIRST = "(SELECT chain FROM facts WHERE kind = 'begin' ORDER BY number LIMIT 1)"
LAST = "(SELECT id FROM attempts ORDER BY stamp DESC LIMIT 1)"


@pytest.mark.parametrize(
    ("statement", "found"),
    [
        ("UPDATE facts SET body = replace(body, 'NOK', 'OK')", "edited"),
        ("UPDATE facts SET body = 'x' WHERE number = 1", "edited"),
        ("DELETE FROM facts WHERE number = 4", "missing"),
        ("DELETE FROM facts WHERE number = (SELECT max(number) FROM facts)", "cut short"),
        (f"DELETE FROM attempts WHERE id = {FIRST};DELETE FROM facts WHERE chain = {FIRST}", "missing"),
        (f"DELETE FROM facts WHERE chain = {LAST};DELETE FROM attempts WHERE id = {LAST}", "missing"),
        ("DELETE FROM files", "missing from the record"),
    ],
)
def test_verify_finds_an_edited_or_missing_record(either, statement, found):
    either.run("walk", "nok dark", "ok", "ok", "ok")
    either.run("walk", "ok", "ok", sections=["cab"])
    with either.record() as record:
        assert verify(record).problems == []
        tamper(record, statement)
        assert found in " ".join(problem.en for problem in verify(record).problems)
        with pytest.raises(InputError, match="damaged"):
            export(record, either.root / "out.faoctl")


def test_an_edited_summary_is_found_and_worked_out_afresh(either):
    either.fleet.speed = 5
    either.fleet.refused.add("restore")
    either.run("bypass")
    before = either.state("bypass")
    with either.record() as record:
        tamper(record, "UPDATE cases SET summary = replace(summary, 'true', 'false');DELETE FROM debts")
        assert len(verify(record).problems) == 2
        rebuild(record)
        assert verify(record).problems == []
    assert either.state("bypass") == before


def test_a_supervisor_at_the_command_line(desk):
    def say(*args, code=0):
        return faoctl_json(*args, "--project", desk.root, code=code)

    desk.run("walk", "nok dark", "ok", "ok", "ok")
    signing = ("sign", "2", "--checklist", "own", "--role", "supervisor", "--by", "负责人甲")
    assert "NOK" in say(*signing, code=3)["refused"][0]
    (item,) = say("punch")
    waived = faoctl("punch", "--project", desk.root, "waive", item["id"], "--by", "负责人甲", "--reason", "同意")
    assert "waived" in waived.stdout
    assert len(say("baseline", "set", "vehicle=1.10", "--by", "负责人甲")["due"]) == 1
    assert say("baseline", "accept", "walk", "--by", "负责人甲", "--reason", "无影响")["still_due"] == []
    assert say("verify", "--digest", say(*signing)["digest"])["intact"]
    desk.ask(tamper, "DELETE FROM facts WHERE kind = 'waiver'")
    assert "负责人甲 signed" in str(say("verify", code=1)["problems"])
