"""What a repair gang needs in a tunnel: light, and a dead overhead line (DBJ33-FAO table E.12.1)."""

from faoctl.simulator.effects import HALT
from faoctl.simulator.registry import Effect, flag_affects_trains, flag_causes, point, toggle

_LIT = Effect(2.0)
_SHOWN_DEAD = Effect(3.0)

toggle("iscs.light_tunnel", "iscs.darken_tunnel", flag="tunnel_lights")
toggle("iscs.cut_traction_power", "iscs.restore_traction_power", flag="line_dead")
flag_causes("section", "tunnel_lights", _LIT)
flag_causes("section", "line_dead", _SHOWN_DEAD)
flag_affects_trains("section", "line_dead", HALT)
_LIT.shown_by("iscs.tunnel_lights_on")
point("iscs.section_live")(lambda section: not _SHOWN_DEAD.of(section))
