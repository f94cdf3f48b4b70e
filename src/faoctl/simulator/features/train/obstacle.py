"""Obstacle detection at each end of a train (DBJ33-FAO 5.5.5)."""

from faoctl.simulator.effects import ATS_ALARM, CAMERA, EMERGENCY_BRAKE, ISCS_ALARM
from faoctl.simulator.registry import defect, flag_causes, toggle
from faoctl.simulator.subject_state import Train

NO_BRAKE = defect("obstacle-no-brake", "An obstacle does not apply the emergency brake", "检测到障碍物不紧急制动")
NO_VIDEO = defect("obstacle-no-video", "An obstacle calls up no camera", "检测到障碍物不推送视频")

toggle(
    "vehicle.trip_obstacle_detector", "vehicle.reset_obstacle_detector", "vehicle.obstacle_detected", flag="obstacle"
)
flag_causes("train", "obstacle", ATS_ALARM, ISCS_ALARM, CAMERA("track_ahead", unless=NO_VIDEO))


@EMERGENCY_BRAKE.when("train", "obstacle")
def _brakes(train: Train) -> bool:
    return train.has("obstacle") and not train.has("obstacle_bypass") and not train.defective(NO_BRAKE)
