"""The released keys of `--json` and the API."""

import json

from results.made import LOOSER, NOK, SPEED, every, failed, item, passed, scope, site

from faoctl import codec
from faoctl.results.checklists import Progress
from faoctl.results.checks import CheckResult, Sample
from faoctl.results.views import ResultView, checklist_view, item_view
from faoctl.spec.checklists import Checklist
from faoctl.text import EMPTY, Text

SAMPLES = Sample(SPEED, 1, 2, 7), Sample(SPEED, 2, 3, None, Text.of("no reply"), "line 3")
RESULT = ResultView.of(CheckResult("a", NOK, "tcms", "tester-1", 7, "km/h", (1, 2), Text("fast", "超速"), SAMPLES))


def written(view):
    return json.loads(codec.dumps(view))


def words(text):
    return {"en": text, "zh": text}


def test_the_api_shows_a_result_with_its_samples():
    point = "vehicle.speed[train=T1]"
    assert written(RESULT) == {
        **{"verdict": "NOK", "observed": 7, "unit": "km/h", "delay": [1, 2], "source": "tcms", "by": "tester-1"},
        "reason": {"en": "fast", "zh": "超速"},
        **{"with_step": False, "carried": None},
        "samples": [
            {"point": point, "earliest": 1, "latest": 2, "value": 7, "error": None, "origin": ""},
            {"point": point, "earliest": 2, "latest": 3, "value": None, "error": words("no reply"), "origin": "line 3"},
        ],
    }


def test_the_command_line_names_the_unit_of_the_times():
    fields = codec.fields_of(RESULT, aliases=False)
    assert (fields["delay_s"], fields["samples"][0]["earliest_s"], fields["samples"][0]["latest_s"]) == ((1, 2), 1, 2)


def test_an_item_shows_its_counts_and_why_it_has_not_passed():
    progress = item(failed(), owed=scope(every("train"), class_="II", disciplines=("psd",)), deviations=[LOOSER])
    shown = written(item_view("depot", progress))
    assert shown.pop("blockers")[0] == {"en": "NOK: doors (train T1)", "zh": "NOK：doors（列车 T1）"}
    assert shown == {
        **{"checklist": "depot", "item": "1", "title": words("Item 1"), "class": "II", "disciplines": ["psd"]},
        **{"owed": 2, "passed": 0, "failed": 1, "incomplete": 0, "not_started": 1},
        **{"state": "failed", "excuse": None, "deviations": ["D-LOOSER"]},
    }


def test_an_excused_item_shows_why_and_one_without_a_class_shows_null():
    excused = item(owed=scope(on=site({"checklist": "depot", "item": "1", "reason": "no depot"})))
    shown = written(item_view("depot", excused))
    assert (shown["excuse"], shown["class"]) == (words("no depot"), None)


def test_a_checklist_shows_its_verdict_and_the_items_in_its_way():
    progress = Progress(Checklist("depot", EMPTY, {}, "all", {}, {}, {}), {"1": item(passed())})
    assert written(checklist_view(progress)) == {
        **{"checklist": "depot", "verdict": "INCOMPLETE", "blocking": ["1"], "open_defects": []},
        **{"owed": 2, "passed": 1, "failed": 0, "incomplete": 0, "not_started": 1},
    }
