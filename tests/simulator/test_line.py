from itertools import pairwise

import pytest

from faoctl.engine.clock import VirtualClock
from faoctl.engine.protocols import LinkError
from faoctl.errors import InputError
from faoctl.simulator import Line, layout
from faoctl.simulator.features.train.motion import TRAIN_LENGTH, position
from faoctl.spec.target import Subject, Target

A, B = {"train": "0X001"}, {"train": "0X002"}
P1, P2 = {"platform": "S01-up"}, {"platform": "S02-up"}


class Rig:
    def __init__(self, subjects=None, **options):
        self.clock = VirtualClock()
        self.line = Line(self.clock, subjects or layout(), **options)

    def send(self, name, subjects, **args):
        self.line.send(Target(name, tuple(subjects.items()), tuple(args.items())))

    def read(self, name, subjects, **args):
        return self.line.read(Target(name, tuple(subjects.items()), tuple(args.items())))

    def wait(self, seconds):
        self.clock.advance_to(self.clock.now() + seconds)

    def trace(self, name, subjects, seconds):
        """The values after every event."""
        end, values = self.clock.now() + seconds, []
        while (due := self.clock.next_event()) is not None and due <= end:
            self.clock.advance_to(due)
            values.append(self.read(name, subjects))
        return values


@pytest.mark.parametrize(("trains", "stations"), [(1, 2), (4, 4), (40, 30)])
def test_layout_is_one_loop_whose_references_all_resolve(trains, stations):
    subjects = layout(trains, stations)
    by_id = {kind: {subject.id: subject for subject in listed} for kind, listed in subjects.items()}
    assert all(listed and len(by_id[kind]) == len(listed) for kind, listed in subjects.items())
    platform, visited = subjects["platform"][0], set()
    while platform.id not in visited:
        visited.add(platform.id)
        following = by_id["platform"][platform.attributes["next"]]
        section = by_id["section"][platform.attributes["section"]]
        assert following.attributes["previous"] == section.attributes["from"] == platform.id
        assert section.attributes["to"] == following.id
        opposite = by_id["platform"][platform.attributes["opposite"]]
        assert opposite is not platform
        assert opposite.attributes["station"] == platform.attributes["station"]
        assert by_id["spks"][platform.attributes["spks"]].attributes["platform"] == platform.id
        platform = following
    assert len(visited) == 2 * stations
    assert {zone.attributes["area"] for zone in subjects["zone"]} == {"depot", "mainline"}


def test_forty_trains_have_forty_eight_zones():
    assert len(layout(40, 30)["zone"]) == 48


def test_bad_sizes_and_defects_are_refused():
    with pytest.raises(InputError):
        layout(1, 1)
    with pytest.raises(InputError, match="wash-too-fast"):
        Rig(defects=["wash-to-fast"])


@pytest.mark.parametrize(
    ("name", "subjects", "args"),
    [("rig.speed", A, {}), ("vehicle.speed", {"train": "9"}, {}), ("vehicle.speed", A, {"door": "1"})],
)
def test_what_the_line_does_not_know_is_a_link_error(name, subjects, args):
    with pytest.raises(LinkError):
        Rig().read(name, subjects, **args)
    with pytest.raises(LinkError):
        Rig().send(name, subjects, **args)


def test_subjects_need_only_an_id():
    rig = Rig({kind: [Subject(kind, "0101")] for kind in ("train", "zone", "platform")})
    train = {"train": "0101"}
    rig.send("signalling.stable_asleep", train | {"zone": "0101"})
    rig.send("signalling.wake_up", train)
    rig.wait(200)
    assert rig.read("signalling.driving_mode", train) == "FAM"
    rig.send("signalling.place_before_platform", train | {"platform": "0101"})
    assert True in rig.trace("psd.doors_open", {"platform": "0101"}, 3600)


def test_a_train_keeps_to_line_speed_and_comes_to_rest_by_itself():
    rig = Rig()
    rig.send("signalling.place_dwelling", A | P1)
    speeds = rig.trace("vehicle.speed", A, 3600)
    assert max(speeds) == 60
    assert max(abs(after - before) for before, after in pairwise(speeds)) < 2
    assert rig.clock.next_event() is None
    assert rig.read("signalling.on_mark", A)


def test_an_inert_line_is_staged_and_then_does_nothing():
    rig = Rig(inert=True)
    rig.send("signalling.place_running", A)
    rig.send("vehicle.trip_obstacle_detector", A, cab="TC1")
    assert rig.clock.next_event() is None
    assert rig.read("vehicle.speed", A) == 60
    assert rig.read("vehicle.air_conditioning_on", A)
    assert not rig.read("vehicle.obstacle_detected", A, cab="TC1")


def test_the_emergency_brake_holds_until_the_train_stands():
    rig = Rig()
    rig.send("signalling.place_running", A)
    rig.send("vehicle.trip_obstacle_detector", A, cab="TC1")
    rig.wait(2)
    rig.send("vehicle.reset_obstacle_detector", A, cab="TC1")
    rig.wait(5)
    assert rig.read("vehicle.emergency_brake", A)
    speeds = rig.trace("vehicle.speed", A, 40)
    assert (min(speeds), speeds[-1]) == (0, 60)


def test_a_train_does_not_disturb_another_tests_platform():
    rig = Rig()
    rig.send("signalling.place_before_platform", A | P2)
    rig.send("signalling.place_at_platform", B | P2)
    rig.send("signalling.schedule_departure", B)
    assert set(rig.trace("psd.doors_closed", P2, 3600)) == {True}


def test_staging_clears_what_was_left():
    rig = Rig()
    rig.send("signalling.place_dwelling", A | P1)
    rig.send("vehicle.trigger_smoke_detector", A, detector="3")
    rig.wait(100)
    assert rig.read("psd.doors_open", P1)
    rig.send("signalling.place_at_platform", A | P2)
    rig.wait(5)
    assert rig.read("psd.doors_closed", P1)
    assert not rig.read("signalling.train_alarm", A, alarm="train_fire")


def test_a_follower_waits_behind_a_held_train_and_then_moves_up():
    rig = Rig()
    rig.send("signalling.join_test", B, other="0X001")
    rig.send("signalling.place_dwelling", A | P2)
    rig.send("signalling.hold_platform", P2)
    rig.send("signalling.place_in_section", B | {"section": "S01-S02"})
    rig.wait(200)
    assert rig.read("vehicle.speed", B) == 0
    leader_front = 1200 + position(rig.line.train("0X001"))
    assert 0 < leader_front - TRAIN_LENGTH - position(rig.line.train("0X002")) < 50
    rig.send("signalling.release_platform", P2)
    assert True in rig.trace("signalling.stopped_at_platform", B | P2, 120)
