"""Video that somebody calls up at a desk (DBJ33-FAO 5.6.6)."""

from __future__ import annotations

from faoctl.simulator.effects import CAMERA
from faoctl.simulator.features.signalling.desks import works
from faoctl.simulator.features.signalling.redundancy import lacking
from faoctl.simulator.features.station.remote_pa_pis import WLAN_NEEDS
from faoctl.simulator.layout import CARS
from faoctl.simulator.registry import Effect, command, defect, flag_causes, point
from faoctl.simulator.subject_state import SubjectState, Train

_PATH: dict[str, set[str]] = {
    "central_iscs": {"cctv_server", "cctv_link"},
    "central_cctv": {"cctv_server"},
    "local_iscs": {"local_cctv_link"},
    "local_cctv": set(),
}

_PICTURE = Effect(CAMERA.delay)  # the name is the desk; on a train the part is `car-camera`

MIRRORED = defect("cars-in-reverse-order", "The video of the mirror-image car is shown", "调出的是对称位置车厢的视频")

for _kind in ("train", "platform", "section", "depot"):
    for _desk in _PATH:
        flag_causes(_kind, f"watched on {_desk}", _PICTURE(_desk))
flag_causes("train", "watched on central_iscs", CAMERA("saloon"))
_PICTURE.shown_by("cctv.platform_picture", "cctv.section_picture", "cctv.depot_picture")
point("cctv.train_picture")(lambda train, desk, car, camera: f"{car}-{camera}" in _PICTURE.of(train).get(desk, ()))


@command("cctv.call_up_platform")
@command("cctv.call_up_section")
@command("cctv.call_up_depot")
def _call_up(place: SubjectState, desk: str, part: str = "") -> None:
    _close(place, desk)
    source = WLAN_NEEDS if place.kind == "train" else {"local_cctv"}
    if desk in _PATH and works(place, desk) and lacking(place).isdisjoint({*_PATH[desk], *source}):
        place.set(f"watched on {desk}", part)


@command("cctv.call_up_train")
def _call_up_train(train: Train, desk: str, car: str, camera: str) -> None:
    if train.defective(MIRRORED):
        car = str(CARS + 1 - int(car))
    _call_up(train, desk, f"{car}-{camera}")


@command("cctv.close_train")
@command("cctv.close_platform")
@command("cctv.close_section")
@command("cctv.close_depot")
def _close(subject: SubjectState, desk: str) -> None:
    subject.clear(f"watched on {desk}")
