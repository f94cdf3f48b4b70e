"""The door into an SPKS area, whose card reader works only while the switch is on (DBJ33-FAO 5.4.4)."""

from faoctl.simulator.effects import CAMERA, ISCS_ALARM
from faoctl.simulator.features.signalling.spks import PROTECTS
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point, toggle
from faoctl.simulator.subject_state import SubjectState

UNLOCK_TIME = 15.0

_UNLOCKED = Effect(0.5)
_SHOWN_OPEN = Effect(1.5)

FREE = defect("card-works-without-spks", "A card opens the area while its SPKS is off", "SPKS 未激活时刷卡可进入")

toggle("iscs.inject_access_fault", "iscs.clear_access_fault", "iscs.access_fault_present")
flag_causes("spks", "card_accepted", _UNLOCKED)
flag_causes("spks", "lock_power_off", _UNLOCKED)
flag_causes("spks", "access_door_open", _SHOWN_OPEN, ISCS_ALARM)
flag_causes("spks", "area_viewed", CAMERA("area"))
_UNLOCKED.shown_by("iscs.access_door_unlocked")
_SHOWN_OPEN.shown_by("iscs.access_door_open")
command("iscs.close_access_door")(lambda spks: spks.clear("access_door_open"))
command("iscs.view_spks_area")(lambda spks: spks.pulse("area_viewed", 120.0))
point("iscs.spks_area_camera")(lambda spks: "area" in CAMERA.of(spks))


@command("iscs.swipe_card")
def _swipe(spks: SubjectState) -> None:
    if (PROTECTS.of(spks) or spks.defective(FREE)) and not spks.has("reader_fault"):
        spks.pulse("card_accepted", UNLOCK_TIME)


@command("iscs.open_access_door")
def _open(spks: SubjectState) -> None:
    if _UNLOCKED.of(spks):
        spks.set("access_door_open")
