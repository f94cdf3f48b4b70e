"""What an item owes on one site."""

import pytest
from results.made import every, scope, site

from faoctl.errors import InputError
from faoctl.results import obligations
from faoctl.results.obligations import Excuse, item_scope, main_roles, site_excuses
from faoctl.spec.checklists import Item
from faoctl.spec.model import Role
from faoctl.text import EMPTY, Text

ZONES = {"Z1": {"area": "depot"}, "Z2": {"area": "depot"}, "Z3": {"area": "mainline"}}
LINE = {"train": ["T1", "T2"], "zone": ZONES}
IN_A_ZONE = {"doors": ["train", "zone"]}
BOTH = {"doors": ["train"], "wash": ["train"]}
NO_WASH, NO_DOORS = {"scenario": "wash", "reason": "no wash"}, {"scenario": "doors", "reason": "no doors"}


def owed(found):
    """The names of the obligations of each demand. One without a name asks that its scenario be run at all."""
    return [
        [
            " ".join(map("{}={}".format, demand.terms, key)) or f"run {' '.join(demand.roles)}".strip()
            for key in demand.keys
        ]
        for demand in found.demands
    ]


def obstacles(found):
    return [(cause, why.en) for cause, why in found.obstacles()]


def in_zones(*rules, **more):
    return scope(*rules, on=site(**LINE), written=IN_A_ZONE, **more)


def test_a_rule_owes_every_combination_in_the_sites_order():
    found = in_zones(every("train", "zone", where={"area": ("depot",)}))
    assert owed(found) == [["train=T1 zone=Z1", "train=T1 zone=Z2", "train=T2 zone=Z1", "train=T2 zone=Z2"]]
    assert (found.demands[0].count, obstacles(found), found.excuses) == (4, [], ())


def test_a_rule_over_an_attribute_owes_each_value_once_and_its_absence_too():
    assert owed(in_zones(every("zone.area"))) == [["zone.area=depot", "zone.area=mainline"]]
    assert owed(scope(every("train.cars"))) == [["train.cars="]]


@pytest.mark.parametrize(("sample", "count"), [(1, 1), (2, 2), (5, 2)])
def test_a_sample_owes_that_many_or_all_that_there_are(sample, count):
    assert scope(every("train", sample=sample)).demands[0].count == count


def test_a_scenario_without_a_rule_must_be_run_once():
    [demand] = scope().demands
    assert (demand.count, demand.key("doors", {"train": "T9"}), demand.anchor("doors", {})) == (1, (), "")
    assert owed(scope(every("train"), written=BOTH)) == [["train=T1", "train=T2"], ["run wash"]]


def test_where_either_scenario_meets_a_rule_each_must_still_be_run_once():
    found = scope(every("train", among=("doors", "wash")), written=BOTH)
    assert owed(found) == [["train=T1", "train=T2"], ["run doors"], ["run wash"]]


def test_a_rule_that_leaves_no_subject_still_owes_one_run():
    assert owed(in_zones(every("zone", where={"area": ("test_track",)}))) == [["run doors"]]


def test_an_optional_term_is_owed_only_if_a_scenario_takes_it():
    rule = every("train", "zone.area", optional=["zone.area"], among=("doors", "wash"))
    assert owed(scope(rule, on=site(**LINE)))[0] == ["train=T1", "train=T2"]
    assert scope(rule, on=site(**LINE), written=IN_A_ZONE | {"wash": ["train"]}).demands[0].count == 4
    assert owed(scope(every("zone", optional=["zone"]), on=site(**LINE))) == [["run doors"]]


def test_a_rule_whose_terms_all_fall_away_owes_nothing_of_its_own():
    found = scope(every("zone", optional=["zone"], among=("doors", "wash")), written=BOTH)
    assert owed(found) == [["run doors"], ["run wash"]]


def test_a_case_meets_the_obligation_of_its_subjects():
    [demand] = in_zones(every("train", "zone.area")).demands
    assert demand.key("doors", {"train": "T2", "zone": "Z3"}) == ("T2", "mainline")


@pytest.mark.parametrize(
    ("scenario", "subjects"),
    [
        ("wash", {"train": "T1", "zone": "Z1"}),
        ("doors", {"train": "T9", "zone": "Z1"}),
        ("doors", {"train": "T1", "zone": "Z9"}),
        ("doors", {"zone": "Z1"}),
    ],
)
def test_a_case_of_another_scenario_or_of_a_subject_that_is_not_listed_meets_none(scenario, subjects):
    assert in_zones(every("train", "zone.area")).demands[0].key(scenario, subjects) is None


def test_the_role_that_stands_for_a_kind_is_the_one_named_like_it_or_else_the_first_that_is_chosen():
    named, rescuer, spare = Role("train", "train"), Role("rescuer", "train"), Role("spare", "train")
    follower = Role("follower", "train", follows=("zone", "train"))
    assert main_roles([rescuer, named, spare]) == {"train": named}
    assert main_roles([follower, rescuer, spare]) == {"train": rescuer}


def test_a_case_counts_for_the_subject_in_that_role():
    item = Item("1", EMPTY, ("doors",), (every("train"),))
    [demand] = item_scope(site(), "depot", item, {"doors": (Role("rescuer", "train"), Role("spare", "train"))}).demands
    assert demand.key("doors", {"spare": "T1", "rescuer": "T2"}) == ("T2",)


def test_the_subject_that_serves_throughout_is_the_one_that_meets_most():
    [demand] = in_zones(every("zone", same="train")).demands
    runs = [("T3", "Z1"), ("T1", "Z1"), ("T1", "Z1"), ("T1", "Z9"), ("T2", "Z1"), ("T2", "Z2")]
    cases = [("doors", {"train": train, "zone": zone}) for train, zone in runs] + [("doors", {"zone": "Z3"})]
    assert demand.anchors(cases) == [("T2", 2), ("T1", 1), ("T3", 1)]


def test_among_equals_it_is_the_first_by_id_so_that_every_process_chooses_the_same():
    [demand] = in_zones(every("zone", same="train")).demands
    assert demand.anchors(("doors", {"train": name, "zone": "Z1"}) for name in "HGFEDCBA") == [
        (n, 1) for n in "ABCDEFGH"
    ]


def test_that_subject_is_found_beside_any_number_of_terms():
    written = {"doors": ["train", "zone", "door"]}
    [demand] = scope(every("zone", "door", same="train"), on=site(**LINE, door=["1"]), written=written).demands
    assert demand.anchor("doors", {"train": "T2", "zone": "Z1", "door": "1"}) == "T2"


def test_two_rules_that_owe_the_same_stay_two_demands():
    assert len(set(scope(every("train"), every("train")).demands)) == 2


def test_a_scope_of_too_many_combinations_is_refused():
    many = [str(n) for n in range(708)]
    with pytest.raises(InputError, match="more than 500,000 combinations"):
        scope(every("train", "zone"), on=site(train=many, zone=many), written=IN_A_ZONE)


def test_a_scope_of_exactly_the_most_combinations_is_taken(monkeypatch):
    monkeypatch.setattr(obligations, "MAX_CASES", 2)
    assert scope(every("train")).demands[0].count == 2


# What keeps an item from passing, however many cases are run


def test_a_scenario_that_is_not_written_is_owed_all_the_same():
    found = scope(every("train"), scenarios=("doors", "wash"))
    assert (obstacles(found), found.is_written) == ([("not_written", "not written yet: wash")], False)
    assert owed(found) == [["train=T1", "train=T2"], ["run"]]


def test_an_item_whose_only_scenario_is_not_written_owes_just_its_scope():
    found = scope(every("train"), written={}, scenarios=("doors",))
    assert (owed(found), obstacles(found)) == ([["train=T1", "train=T2"]], [("not_written", "not written yet: doors")])
    assert owed(scope(written={}, scenarios=("doors",))) == [["run"]]


def test_an_item_that_names_nothing_is_not_written():
    assert obstacles(scope(written={})) == [("not_written", "no scenario is named for it yet")]
    assert obstacles(scope(every("train", among=()), written={})) == [
        ("not_written", "no scenario is named for it yet")
    ]


def test_an_item_that_names_nothing_is_not_excused_and_owes_its_scope():
    assert scope(written={}).excused is None
    assert owed(scope(every("train", among=()), written={})) == [["train=T1", "train=T2"]]


def test_an_item_that_a_document_closes_is_written():
    found = scope(written={}, documents={"a": Text("a certificate", "证书"), "b": Text("a report", "报告")})
    assert (found.is_written, obstacles(found)) == (True, [])
    assert found.wants_document == ("to be closed by a document: a certificate or a report", "须以文件关闭：证书或报告")


def test_a_kind_of_which_the_site_says_nothing_is_an_obstacle():
    undescribed = ("no_subjects", "no subjects described: site.yaml lists no 'zone'")
    assert obstacles(scope(written=IN_A_ZONE)) == [undescribed]
    assert obstacles(scope(every("zone"), written=IN_A_ZONE)) == [undescribed]
    assert undescribed in obstacles(scope(every("zone"), written={}, scenarios=("doors",)))


@pytest.mark.parametrize(
    ("rule", "kinds"), [(every("train", "zone"), "train × zone"), (every("train", same="zone"), "zone × train")]
)
def test_a_rule_that_none_of_its_scenarios_can_meet_is_an_obstacle(rule, kinds):
    why = f"item 1 is owed on {kinds}, but none of doors can be run with such subjects"
    assert obstacles(scope(rule, on=site(**LINE))) == [("unsuited", why)]


def test_it_is_one_even_if_the_site_has_no_such_subject():
    found = scope(every("zone", among=("doors", "wash")), on=site(train=["T1"], zone=[]), written=BOTH)
    assert obstacles(found) == [
        ("unsuited", "item 1 is owed on zone, but none of doors, wash can be run with such subjects")
    ]


def test_a_slip_in_where_does_not_shrink_the_scope_silently():
    found = in_zones(every("zone", where={"area": ("mainline", "depott")}))
    assert obstacles(found) == [("unsuited", "no subject has area: depott; did you mean 'depot'?")]


def test_a_value_that_the_library_or_a_subject_has_or_an_attribute_that_none_has_is_no_slip():
    assert obstacles(in_zones(every("zone", where={"area": ("test_track",), "colour": ("red",)}))) == []
    assert (
        obstacles(scope(every("train", where={"cars": ("6",)}), on=site(train={"T1": {"cars": "6"}, "T2": {}}))) == []
    )


# What site.yaml says does not apply


def test_an_excused_item_owes_nothing():
    found = scope(every("train"), on=site({"checklist": "depot", "item": "1", "reason": "no depot"}))
    assert (found.demands, obstacles(found), found.excused.en) == ((), [], "no depot")
    assert found.excuses == (Excuse(("depot", "1"), Text.of("no depot")),)


def test_an_excused_item_need_not_be_written():
    assert obstacles(scope(written={}, on=site({"checklist": "depot", "item": "1", "reason": "no depot"}))) == []


def test_an_excused_scenario_takes_only_its_own_rules_with_it():
    rules = every("train", among=("wash",)), every("train", among=("doors", "wash"))
    found = scope(*rules, on=site(NO_WASH), written=BOTH)
    assert (owed(found), list(found.roles), found.excused) == ([["train=T1", "train=T2"]], ["doors"], None)
    assert found.excuses == (Excuse(("wash",), Text.of("no wash")),)


def test_excusing_one_scenario_leaves_the_other_owed_and_need_not_wait_for_it_to_be_written():
    found = scope(on=site(NO_WASH), scenarios=("doors", "wash"))
    assert (owed(found), obstacles(found), found.excused) == ([["run doors"]], [], None)


def test_an_item_does_not_apply_once_all_its_scenarios_are_excused():
    found = scope(every("train"), on=site(NO_WASH, NO_DOORS), written=BOTH)
    assert (found.excused.en, len(found.excuses), found.demands) == ("no doors; no wash", 2, ())


def test_an_empty_list_excuses_the_scenarios_that_need_that_kind():
    line, written = site(train=["T1"], flood_gate=[]), {"doors": ["train", "flood_gate"], "wash": ["flood_gate"]}
    found = scope(every("flood_gate"), on=line, written=written)
    assert found.excused == ("the line has no flood_gate", "本线路没有防淹门")
    assert found.excuses == (Excuse((), found.excused, "flood_gate"),)


def test_an_empty_list_leaves_no_obstacle_for_the_scenarios_that_remain():
    written = {"doors": ["flood_gate"], "wash": ["train"]}
    found = scope(every("flood_gate"), on=site(train=["T1"], flood_gate=[]), written=written)
    assert (owed(found), obstacles(found)) == ([["run wash"]], [])


def test_an_empty_list_does_not_excuse_what_is_owed_on_other_subjects():
    found = scope(every("train"), on=site(train=["T1"], flood_gate=[]), written={"doors": ["train", "flood_gate"]})
    assert (found.excused, owed(found), obstacles(found)[0][0]) == (None, [["train=T1"]], "unsuited")


def test_the_excuses_of_a_site_are_its_entries_and_its_empty_lists():
    found = site_excuses(site(NO_WASH, train=["T1"], flood_gate=[]))
    assert [(each.names, each.kind) for each in found] == [(("wash",), ""), ((), "flood_gate")]
