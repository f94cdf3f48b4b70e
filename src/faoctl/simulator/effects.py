"""The effects that features share. Any feature may add a cause to any of them; the delays are in seconds."""

from faoctl.simulator.registry import Effect

# On a train. The entry's name is the reason.
EMERGENCY_BRAKE = Effect(0.3)  # once applied, it stays until the train stands
HALT = Effect(0.5)  # service brake to a stand, wherever it is; it goes on by itself afterwards
HOLD = Effect(0.5)  # stays at a platform with the doors open, and reopens them if it has not left yet
NO_DEPARTURE = Effect()  # stays at a platform after the doors have closed
SKIP_STOP = Effect()  # runs through the next platform
AIR_CONDITIONING_OFF = Effect(2.0)

# On a train or a platform. The parts of the last two are door numbers.
OPEN_DOORS = Effect(0.3)
DOOR_KEPT_SHUT = Effect(0.3)
DOOR_KEPT_OPEN = Effect(0.3)

# On any subject. The entry's name is a value of the adapters' enum `alarm`, `prompt`, `camera` or `message`.
ATS_ALARM = Effect(0.8)
ATS_PROMPT = Effect(0.8)
ISCS_ALARM = Effect(1.5)
CAMERA = Effect(2.5)
ANNOUNCEMENT = Effect(1.5)
DISPLAY = Effect(1.5)
