"""A paper form is typed in afterwards from the command line, and a workbook goes out and comes back there."""

import json
from dataclasses import replace
from datetime import timedelta

import pytest
from sheet_rig import ROUND
from workbook_rig import LAST_NIGHT, Book

from faoctl.cli.main import main
from faoctl.errors import InputError
from faoctl.record.attachments import notes
from faoctl.reports.dossier import write_dossier
from faoctl.sheets.marked_page import BLANK
from faoctl.sheets.marks import Mark
from faoctl.sheets.paper import TypedForm, TypedPage, paper_sheet, type_in

ALL_WELL = ("--prepared", "--put-back", "--ok", "1-6", "--value", "6=8")
SCAN = b"%PDF-1.7 the form"


@pytest.fixture
def faoctl(line, capsys):
    def run(*args):
        with pytest.raises(SystemExit) as ended:
            main([*map(str, args), "--project", str(line.root), "--lang", "en"])
        return ended.value.code, "".join(capsys.readouterr())

    return run


@pytest.fixture
def typed(faoctl, tmp_path):
    def run(*options, scenario="creep", at=LAST_NIGHT, scan=SCAN):
        (tmp_path / "扫描.pdf").write_bytes(scan)
        on = ["--on", "train=0101", *(["--on", "section=S1"] if scenario == ROUND else [])]
        who = ["--tester", "测试员乙", "--by", "typist-1", "--permit", "WP-7", "--scan", tmp_path / "扫描.pdf"]
        return faoctl("sheet", "type", scenario, *on, *who, "--at", f"{at:%Y年%m月%d日 %H:%M}", *options)

    return run


def debts(line):
    return sorted(debt.debt.undo.name for debt in line.ask(lambda record: record.open_debts()))


def found(line):
    return line.verdicts(line.ask(lambda record: record.attempts())[-1].id)


def test_it_lands_with_its_own_date_and_the_dossier_holds_the_scan(line, typed, tmp_path):
    assert typed(*ALL_WELL)[0] == 0
    state = line.state()
    assert (state.verdict, state.last_time, state.tester, state.duration) == ("OK", LAST_NIGHT, "测试员乙", None)
    assert (state.judged[0].sheet.medium, state.judged[0].sheet.by, debts(line)) == ("paper", "typist-1", [])
    assert [note.by for note in line.ask(notes)] == ["typist-1"]
    line.ask(write_dossier, tmp_path / "dossier", "zh", ["md"])
    assert [file.read_bytes() for file in (tmp_path / "dossier").rglob("*扫描.pdf")] == [SCAN]


def test_the_blank_form_has_room_for_the_value_that_must_be_typed_in(faoctl, tmp_path):
    faoctl("report", "--blank", "creep", "--out", tmp_path / "blank.csv")
    assert (tmp_path / "blank.csv").read_text(encoding="utf-8").count("Value: ________ mm") == 1


def test_each_box_stands_for_itself_and_a_blank_one_is_never_ok(line, typed):
    assert typed("--prepared", "--put-back", "--ok", "１，3-5", "--nok", "3＝太快", "--na", "6=无门缝")[0] == 1
    assert found(line) == {"lamp": "OK", "alarm": "NOT_RUN", "slow": "NOK", "stops": "OK", "sign": "OK", "gap": "NA"}


def test_a_nok_that_is_known_to_be_about_one_check_of_its_box_passes_none_of_the_others(line):
    sheet = line.ask(paper_sheet, ROUND, {"train": "0101", "section": "S1", "door": "1"})
    page = TypedPage({"5": replace(BLANK, mark=Mark.NOK, note="门拉不开")}, failed=frozenset({"opens"}))
    form = TypedForm("tester-1", "WP-7", LAST_NIGHT, {0: page}, {"main": True}, [("a.pdf", SCAN)])
    line.ask(type_in, sheet, form, by="typist-1")
    assert {check: verdict for check, verdict in found(line).items() if verdict != "NOT_RUN"} == {"opens": "NOK"}


def test_the_remark_of_a_line_goes_with_its_first_column_in_whatever_order_it_was_typed(line):
    sheet = line.ask(paper_sheet, ROUND, {"train": "0101", "section": "S1"})
    page = TypedPage(dict.fromkeys("821", replace(BLANK, mark=Mark.OK)), note="灯不亮")
    form = TypedForm("tester-1", "WP-7", LAST_NIGHT, {0: page}, {"main": True}, [("a.pdf", SCAN)])
    with pytest.raises(InputError, match="column 1: the note '灯不亮' may tell of a fault"):
        line.ask(type_in, sheet, form, by="typist-1")


def test_without_its_setup_nothing_passes_and_a_nok_is_kept(line, typed):
    typed("--not-prepared", "--put-back", "--ok", "1-5", "--nok", "2=dark")
    assert {check: verdict for check, verdict in found(line).items() if verdict != "NOT_RUN"} == {"alarm": "NOK"}


def test_what_was_begun_and_is_not_confirmed_as_put_back_is_owed(line, typed):
    code, said = typed("--prepared", "--not-put-back", "--ok", "1-2")
    assert (code, debts(line)) == (3, ["cab.restore"]) and "Turn the bypass off" in said


def test_not_put_back_beats_the_step_that_would_have_done_it(line, typed):
    assert typed("--prepared", "--not-put-back", "--ok", "2:1-10", scenario=ROUND)[0] == 3
    assert "vehicle.reset_door_release" in debts(line)
    assert line.state(ROUND, section="S1", door="2").verdict == "INCOMPLETE"


def test_a_round_is_typed_from_its_grid(line, typed):
    code, said = typed("--prepared", "--put-back", "--ok", "1-2:1-10", "--nok", "2:5=门拉不开", scenario=ROUND)
    states = [line.state(ROUND, section="S1", door=door) for door in "123"]
    assert [state and state.verdict for state in states] == ["OK", "NOK", None]
    assert (code, set(states[1].noks), debts(line)) == (1, {"granted", "opens", "braked"}, [])
    assert "not tested: 3" in said


@pytest.mark.parametrize(
    ("options", "more", "why"),
    [
        (ALL_WELL, {"at": LAST_NIGHT + timedelta(days=3)}, "still to come"),
        (ALL_WELL, {"scan": b""}, "Add a scan"),
        (ALL_WELL[1:], {}, "setup is not confirmed"),
        (ALL_WELL[:4], {}, "row 6: type the measured value"),
        ((*ALL_WELL, "--na", "2"), {}, "row 2: NOK and NA need a reason"),
        ((*ALL_WELL, "--nok", "7=dark"), {}, "unknown row or column '7'"),
        ((*ALL_WELL, "--value", "1=8"), {}, "'1' has no one value"),
        (ALL_WELL, {"scenario": ROUND}, "a round takes SUBJECTS:COLUMNS"),
        (ALL_WELL[:2], {}, "No box is marked"),
    ],
)
def test_what_is_missing_is_named_and_nothing_lands(line, typed, options, more, why):
    code, said = typed(*options, **more)
    assert (code, line.ask(lambda record: record.attempts())) == (2, []) and why in said


def test_typing_it_twice_is_noticed_and_only_a_later_form_closes_a_nok(line, typed):
    typed(*ALL_WELL, "--nok", "1=dark")
    assert "in the record already" in typed(*ALL_WELL, "--nok", "1=dark", scan=b"%PDF-1.7 scanned again")[1]
    code, said = typed(*ALL_WELL, at=LAST_NIGHT + timedelta(minutes=5))
    assert (code, line.state().attempts) == (2, 1) and "typed in by typist-1 already" in said
    for minutes, verdict in ((-30, "NOK"), (0, "NOK"), (30, "OK")):
        typed(*ALL_WELL, "--another", at=LAST_NIGHT + timedelta(minutes=minutes), scan=b"%%PDF %d" % minutes)
        assert line.state().verdict == verdict


@pytest.mark.parametrize(("options", "why"), [((), "typed in by typist-1 already"), (["--another"], "its own form")])
def test_a_form_that_is_typed_again_with_a_later_date_is_not_its_own_retest(line, typed, options, why):
    typed(*ALL_WELL, "--nok", "1=dark", at=LAST_NIGHT - timedelta(days=3))
    assert why in typed(*ALL_WELL, *options)[1]
    assert line.state().noks == ("lamp",)


def test_the_typist_of_an_older_form_is_told_that_a_later_nok_stands(typed):
    typed(*ALL_WELL, "--nok", "1=dark")
    code, said = typed(*ALL_WELL, at=LAST_NIGHT - timedelta(days=3), scan=b"%PDF older")
    assert code == 1 and "a NOK of another test still stands" in said


def test_a_workbook_goes_out_and_comes_back_and_is_never_written_over(line, faoctl, tmp_path):
    file = tmp_path / "night.xlsx"
    code, said = faoctl("sheet", "workbook", ROUND, "--on", "train=0101", "--on", "section=S1", "--out", file, "--json")
    assert (code, json.loads(said)["cases"]) == (0, 3)
    book = Book(file.read_bytes()).write("Tester", "tester-1").write("Work permit", "WP-7").write("Setup", "ok")
    book.write("Date", f"{LAST_NIGHT:%Y-%m-%d}").write("Start time", "01:30").write("door 2", "OK").book.save(file)
    assert faoctl("sheet", "workbook", "creep", "--on", "train=0101", "--out", file)[0] == 2
    assert faoctl("sheet", "hand-in", file, "--by", "typist-1") == (3, "not tested: 1, 3\nOK: 2\n")
