"""The door into an SPKS area, whose card reader works only while the switch is on (DBJ33-FAO 5.4.4)."""

from faoctl.simulator.effects import CAMERA, ISCS_ALARM
from faoctl.simulator.features.spks import PROTECTS
from faoctl.simulator.registry import Effect, command, defect, link, point, toggle
from faoctl.simulator.things import Thing

UNLOCK_TIME = 15.0

_UNLOCKED = Effect(0.5)
_SHOWN_OPEN = Effect(1.5)

FREE = defect("card-works-without-spks", "A card opens the area while its SPKS is off", "SPKS 未激活时刷卡可进入")

toggle("iscs.inject_access_fault", "iscs.clear_access_fault", "iscs.access_fault_present")
link("spks", "card_accepted", _UNLOCKED)
link("spks", "lock_power_off", _UNLOCKED)
link("spks", "access_door_open", _SHOWN_OPEN, ISCS_ALARM)
link("spks", "area_viewed", CAMERA("area"))
_UNLOCKED.shown_by("iscs.access_door_unlocked")
_SHOWN_OPEN.shown_by("iscs.access_door_open")
command("iscs.close_access_door")(lambda spks: spks.clear("access_door_open"))
command("iscs.view_spks_area")(lambda spks: spks.pulse("area_viewed", 120.0))
point("iscs.spks_area_camera")(lambda spks: "area" in CAMERA.of(spks))


@command("iscs.swipe_card")
def _swipe(spks: Thing) -> None:
    if (PROTECTS.of(spks) or spks.defective(FREE)) and not spks.has("reader_fault"):
        spks.pulse("card_accepted", UNLOCK_TIME)


@command("iscs.open_access_door")
def _open(spks: Thing) -> None:
    if _UNLOCKED.of(spks):
        spks.set("access_door_open")
