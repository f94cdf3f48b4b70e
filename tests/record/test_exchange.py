"""Export, merge, backup and restore."""

import gzip
import hashlib
import itertools
import json

import pytest
from postgres import new_database
from recorded import Desk
from support import faoctl, faoctl_json, write

from faoctl.errors import InputError
from faoctl.record import Blocked, Record
from faoctl.record.attachments import add_note, notes
from faoctl.record.exchange import export, merge
from faoctl.record.facts import Fact
from faoctl.record.punch import assign, punch_items
from faoctl.record.restore import restore
from faoctl.record.verify import verify
from faoctl.running.recovery import clear_debts
from faoctl.spec.project import Project

PHOTO = b"\x89PNG" + bytes(range(256)) * 8


def everything(desk):
    with desk.record() as record:
        assert verify(record).problems == []
        return record.case_states(), record.attempts(), punch_items(record), record.open_debts(), notes(record)


@pytest.fixture
def handed_in(desk, tmp_path):
    attempt = desk.run("walk", "nok 不亮", "ok", "ok", "ok")
    desk.ask(add_note, attempt.id, "lamp", by="tester-1", files=[("C:\\photos\\灯.png", PHOTO)])
    desk.ask(export, tmp_path / "a.faoctl")
    return tmp_path / "a.faoctl"


def test_merging_twice_and_in_any_order_gives_the_same_state(desk, handed_in, tmp_path, monkeypatch):
    second, third = (Desk(tmp_path / name, desk.fleet) for name in "bc")
    second.run("walk", "ok", "ok", sections=["cab"])
    desk.fleet.refused.add("restore")
    second.run("bypass")
    second.run("bypass", train="0102")
    files = [handed_in, tmp_path / "b.faoctl", tmp_path / "c.faoctl"]
    second.ask(export, files[1])
    for file in files[:2]:
        third.ask(merge, file)
    third.ask(assign, third.ask(punch_items)[0].id, by="supervisor-1", owner="vendor")
    third.ask(clear_debts, by="supervisor-1", reason="seen", subjects={"train": "0101"})
    third.ask(export, files[2])
    expected = everything(third)
    assert [(item.state, item.owner) for item in expected[2]] == [("open", "vendor")]  # the OK knew of no NOK
    assert [debt.subjects for debt in expected[3]] == [{"train": "0102"}]
    for index, order in enumerate(itertools.permutations(files)):
        supervisor = Desk(tmp_path / f"s{index}", desk.fleet)
        if index == 5:
            monkeypatch.setenv("FAOCTL_RECORD_URL", new_database())
        assert [supervisor.ask(merge, file).facts for file in order * 2][3:] == [0, 0, 0]
        assert everything(supervisor) == expected
    (photo,) = supervisor.ask(notes)[0].files
    assert (photo.name, supervisor.ask(Record.file, photo.digest)) == ("灯.png", PHOTO)
    with pytest.raises(Blocked):
        supervisor.run("bypass", train="0102")


def test_a_file_with_any_byte_changed_or_cut_is_refused_whole(desk, handed_in, tmp_path):
    whole = handed_in.read_bytes()
    places = [*range(90), *range(90, len(whole), 41), len(whole) - 1]
    flipped = (whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :] for at in places)
    with Desk(tmp_path / "s", desk.fleet).record() as record:
        for damaged in (*flipped, *(whole[:at] for at in places), whole + b"\n"):
            handed_in.write_bytes(damaged)
            with pytest.raises(InputError):
                merge(record, handed_in)
        assert record.revision() == 0


def rewritten(path, change):
    """The file with its last fact changed, and sound digests all the same."""
    *lines, last = gzip.decompress(path.read_bytes().partition(b"\n")[2]).removesuffix(b"\n").split(b"\n")
    fact = Fact(*json.loads(last))
    fact = fact._replace(**change(fact))
    packed = gzip.compress(b"\n".join([*lines, json.dumps(fact._replace(digest=fact.digest_after(""))).encode(), b""]))
    path.write_bytes(b"faoctl-record 1 %s\n%s" % (hashlib.sha256(packed).hexdigest().encode(), packed))
    return path


@pytest.mark.parametrize(
    "change",
    [{"body": "[]"}, {"body": '{"by": 1}'}, {"kind": "result"}, {"kind": "new"}, {"at": "x"}, {"stamp": 2**70}],
    ids=str,
)
def test_a_fact_that_could_not_be_read_back_spoils_the_whole_file(desk, handed_in, tmp_path, change):
    supervisor = Desk(tmp_path / "s", desk.fleet)
    with pytest.raises(InputError, match="damaged"):
        supervisor.ask(merge, rewritten(handed_in, lambda _: change))
    assert supervisor.ask(Record.attempts) == []


def test_a_file_that_contradicts_the_record_is_refused(desk, handed_in):
    rewritten(handed_in, lambda fact: {"body": fact.body.replace("tester-1", "tester-2")})
    with pytest.raises(InputError, match="differ"):
        desk.ask(merge, handed_in)


def test_the_results_of_another_site_need_saying_so(desk, handed_in, tmp_path):
    supervisor = Desk(tmp_path / "s", desk.fleet)
    supervisor.site("live")
    with pytest.raises(InputError, match="--other-site"):
        supervisor.ask(merge, handed_in)
    assert faoctl_json("merge", handed_in, "--other-site", cwd=supervisor.root)["merged"][0]["attempts"] == 1


def test_an_export_replaces_no_other_kind_of_file(desk):
    with pytest.raises(InputError, match="another kind"):
        desk.ask(export, desk.root / "site.yaml")
    assert desk.run("bypass").verdict == "OK"


def test_a_backup_taken_during_a_run_restores_and_catches_up(either, tmp_path, monkeypatch):
    with either.held_at("horn"):
        backup = faoctl_json("backup", "--project", either.root)["file"]
    either.ask(export, tmp_path / "later.faoctl")
    expected = everything(either)
    monkeypatch.delenv("FAOCTL_RECORD_URL", raising=False)
    spare = Desk(tmp_path / "spare", either.fleet)
    assert faoctl("restore", backup, cwd=spare.root).returncode == 0
    state = spare.state("bypass")
    assert (state.interrupted, state.open_debts, state.counts["OK"]) == (True, 1, 2)
    spare.ask(merge, tmp_path / "later.faoctl")
    assert everything(spare) == expected


def test_restore_destroys_nothing(desk, handed_in):
    desk.run("bypass")
    with pytest.raises(InputError, match="not empty"):
        restore(Project(desk.root), handed_in)
    with desk.record(), pytest.raises(InputError, match="in use"):
        restore(Project(desk.root), handed_in, replace=True)
    _, former = restore(Project(desk.root), handed_in, replace=True)
    assert desk.state("bypass") is None
    desk.site(more=f"record: sqlite:///.faoctl/{former.path.name}")
    assert desk.state("bypass").verdict == "OK"


def test_a_ruined_record_is_restored(desk, handed_in):
    expected = everything(desk)
    write(desk.root, {".faoctl/record.db": "not a database" * 100})
    assert faoctl("status", cwd=desk.root).returncode == 2
    restore(Project(desk.root), handed_in, replace=True)
    assert everything(desk) == expected
