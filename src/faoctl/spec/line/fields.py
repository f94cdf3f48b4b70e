"""The sheets, columns and rows of a line's workbook, each under its key in site.yaml."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from faoctl.text import Text


class Field(NamedTuple):
    """A column of a list, or a row of the sheet on the trains."""

    heading: Text
    help: Text
    also: tuple[str, ...] = ()  # other headings that mean the same
    choices: tuple[Text, ...] = ()
    names_from: str = ""  # the list whose names it takes

    @property
    def spellings(self) -> tuple[str, ...]:
        return (*reversed(self.heading), *self.also)


class Listing(NamedTuple):
    """A sheet with a row for each station, depot or the like."""

    title: Text
    help: Text
    columns: Mapping[str, Field]
    required: tuple[str, ...]
    also: tuple[str, ...] = ()  # other titles that mean the same


_NAME = Text("Name", "名称")
_DIRECTIONS = (Text("up", "上行"), Text("down", "下行"))
_GATE = {
    "name": Field(_NAME, Text("As on the drawings, such as FG1", "按图纸填写，例如 FG1"), ("编号", "id")),
    "from": Field(
        Text("From station", "起点站"),
        Text("The station that trains in its tunnel come from", "门所在隧道内的列车从哪一站驶来"),
        ("起点",),
        names_from="stations",
    ),
    "to": Field(
        Text("To station", "终点站"),
        Text("The next station of those trains", "这些列车的下一站"),
        ("终点",),
        names_from="stations",
    ),
}
_GATE_HELP = Text(
    "A row for each gate. If the line has none, write 'none' as the first name.",
    "每道门一行。本线路没有时，在第一行的名称栏填“无”。",
)
_DEPOT = Field(Text("Depot", "场段"), Text("Its name on the sheet Depots", "“场段”表中的名称"), names_from="depots")

LISTS = {
    "stations": Listing(
        Text("Stations", "车站"),
        Text("A row for each station, in the order in which up trains call.", "每站一行，按上行列车经过的顺序填写。"),
        {
            "name": Field(
                Text("Station", "站名"),
                Text("The name that the testers use", "测试人员平时使用的站名"),
                ("车站", "车站名称", "车站名", "站点", "站点名称", "名称", "station name", "stations"),
            ),
            "turnback": Field(
                Text("Turn-back", "折返方式"),
                Text(
                    "front (in the platform) or rear (beyond it). Empty: rear at both ends of the line, none elsewhere",
                    "站前或站后。不填时，两端终点站按站后折返，其余车站按不折返",
                ),
                ("折返", "折返形式", "折返类型"),
                (Text("front", "站前"), Text("rear", "站后"), Text("none", "无")),
            ),
            "turnback_direction": Field(
                Text("Turn-back direction", "折返方向"),
                Text(
                    "Only between the ends of the line: which arriving trains turn back. Empty: both",
                    "仅中间折返站填写：哪个方向到达的列车在此折返。不填时按双向",
                ),
                choices=(*_DIRECTIONS, Text("both", "双向")),
            ),
            "sidings": Field(
                Text("Sidings", "存车线"),
                Text(
                    "The places at this station where a train sleeps and wakes, such as: Siding 1, Siding 2",
                    "本站可供列车休眠、唤醒的位置，例如：存车线1、存车线2",
                ),
                ("停车线", "休眠唤醒区域"),
            ),
        },
        ("name",),
        ("车站表", "车站列表"),
    ),
    "depots": Listing(
        Text("Depots", "场段"),
        Text("A row for each depot or stabling yard.", "每个车辆段或停车场一行。"),
        {
            "name": Field(
                _NAME, Text("The name that the testers use", "测试人员平时使用的名称"), ("场段", "场段名称", "depot")
            ),
            "tracks": Field(
                Text("Stabling tracks", "停车股道"),
                Text(
                    "Every place where a train sleeps and wakes, such as: 1AG~12AG, 1BG~12BG",
                    "可供列车休眠、唤醒的每个列位，例如：1AG~12AG、1BG~12BG",
                ),
                ("股道", "库线"),
            ),
            "washes": Field(
                Text("Wash plants", "洗车机数量"), Text("How many; 0 for none", "填台数；没有填 0"), ("洗车机", "wash")
            ),
            "tracks_per_spks": Field(
                Text("Tracks per SPKS", "每个SPKS防护的股道数"),
                Text("Empty: 2. Not needed if the sheet SPKS lists them", "不填时按 2。已在“SPKS”表中列出的不必填"),
            ),
        },
        ("name", "tracks"),
        ("车辆段", "车辆基地"),
    ),
    "flood_gates": Listing(Text("Flood gates", "防淹门"), _GATE_HELP, _GATE, ("name", "from", "to")),
    "civil_gates": Listing(Text("Civil defence gates", "人防门"), _GATE_HELP, _GATE, ("name", "from", "to")),
    "spks": Listing(
        Text("SPKS", "SPKS"),
        Text(
            "A row for each staff protection switch. If empty, one is assumed at each platform and for every two "
            "depot tracks. If you list one of the main line or of a depot, list all that are there.",
            "每个人员防护开关一行。不填时，假定每个站台一个、场段每两条股道一个。正线或某个场段只要填了一个，就须填全。",
        ),
        {
            "name": Field(
                _NAME, Text("As on the switch, such as SPKS0101", "按开关标识，例如 SPKS0101"), ("编号", "id")
            ),
            "station": Field(
                Text("Station", "车站"), Text("For one on the main line", "正线开关填写"), ("站名",), (), "stations"
            ),
            "direction": Field(
                Text("Direction", "上下行"),
                Text("It protects this platform and the section before it", "防护该方向的站台及进站前的区间"),
                ("方向", "行别"),
                _DIRECTIONS,
            ),
            "depot": _DEPOT._replace(help=Text("For one in a depot", "场段开关填写")),
            "track": Field(
                Text("Track", "股道"),
                Text("One stabling track that it protects, for the test", "它防护的一条停车股道，测试在此进行"),
            ),
        },
        ("name",),
    ),
    "routes": Listing(
        Text("Routes", "进路"),
        Text(
            "A row for each train route between the tracks of a depot. If empty, one is assumed from each track to "
            "the next. If you list one of a depot, list all that are there.",
            "场段内股道之间的每条列车进路一行。不填时，假定每条股道到下一股道各一条。某个场段只要填了一条，就须填全。",
        ),
        {
            "name": Field(
                _NAME, Text("Empty: named after its tracks", "不填时按起止股道命名"), ("进路名称", "编号", "id")
            ),
            "depot": _DEPOT,
            "from": Field(Text("From track", "起点股道"), Text("Such as 1AG", "例如 1AG"), ("起点", "始端")),
            "to": Field(Text("To track", "终点股道"), Text("Such as 2AG", "例如 2AG"), ("终点", "终端")),
        },
        ("depot", "from", "to"),
    ),
}

FACTS_TITLE = Text("Trains", "列车")
FACTS_COLUMNS = {"item": Text("Item", "项目"), "value": Text("Your entry", "填写"), "remarks": Text("Remarks", "说明")}
FACTS = {
    "trains": Field(
        Text("Train numbers", "车号"),
        Text("A list or a range, such as: 0501~0538, 0540", "逐个列出或写范围，例如：0501~0538、0540"),
        ("列车", "列车编号"),
    ),
    "cars": Field(Text("Cars in a train", "编组辆数"), Text("Such as 6", "例如 6"), ("编组", "车厢数")),
    "doors_per_side": Field(
        Text("Doors on one side of a car", "每节车每侧车门数"), Text("Such as 4", "例如 4"), ("每侧车门数",)
    ),
    "intercoms_per_car": Field(Text("Intercoms in a car", "每节车紧急对讲数"), Text("Such as 4", "例如 4")),
    "smoke_detectors_per_car": Field(Text("Smoke detectors in a car", "每节车烟感数"), Text("Such as 8", "例如 8")),
}
