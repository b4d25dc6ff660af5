"""A substation as a whole: its file, its assessment and design, and its drawings."""

from dataclasses import replace
from pathlib import Path

from fuzzyrisk.io.kinds import Kind
from fuzzyrisk.studies.study import SUBSTATION, Flag, Study

_STRIKES = Flag("strikes", bool, "Also calculate how many strikes a year reach the equipment.", default=False)
_DXF = Flag(
    "dxf",
    Path,
    "Write the layout and its protected zone as a CAD drawing.",
    "FILE.dxf",
    writer="run:write_dxf",
    suffixes=(".dxf",),
)

ASSESS = Study(
    package=__name__,
    kind="site",
    title="a substation",
    command="assess",
    summary="Say whether a substation is protected as it stands.",
    model="model:Site",
    calculate="run:assess",
    data="run:data",
    page="run:page",
    plot="run:plot",
    flags=(_STRIKES, _DXF),
    cases={
        "Substations: risk and costs": "sites",
        "Substations: the fuzzy tables": "fuzzy_tables",
        "Protected zones and designs": "zones",
        "TP-25": "tp25",
        "Strike rates and IEEE 998": "strikes",
    },
    group=SUBSTATION,
    argument="SITE",
    argument_help="A site file, or the name of a shipped example.",
    takes_rules=True,
    is_translated=True,
)

DESIGN = replace(
    ASSESS,
    command="design",
    summary="Find the cheapest wires and rods that give full coverage and a tolerable risk.",
    calculate="run:design",
    flags=(
        _DXF,  # files are written in this order, so a site that cannot be drawn leaves none behind
        Flag(
            "output",
            Path,
            "Write the site file with the design added.",
            "FILE",
            short="-o",
            writer="run:write_finished",
            suffixes=(".yaml", ".yml"),
        ),
        Flag("only", str, "Add one kind of element only.", "wires|rods"),
        Flag(
            "no_wire_above",
            str,
            "Put no new wire above this equipment; * stands for any text.",
            "NAME",
            repeats=True,
        ),
        Flag("spare", int, "Stay fully covered after any one element is lost.", "1", default=0),
        Flag("min_years", float, "Require at least N years between damaging strikes.", "N"),
        Flag("lower", bool, "Lower the chosen elements as far as coverage allows.", default=False),
        Flag("alternatives", int, "Also list the N next cheapest designs.", "N", default=0),
        Flag(
            "time_limit",
            float,
            "Stop searching after this time, and give the best design found.",
            "SECONDS",
            default=90,
        ),
        _STRIKES,
    ),
    cases={},
)

COMPARE = replace(
    ASSESS,
    command="compare",
    summary="Show a substation under every model of the protected zone.",
    calculate="run:compare",
    data="run:comparison_data",
    page="run:comparison_page",
    plot="run:comparison_plot",
    flags=(),
    cases={},
    is_translated=False,
)

# Files that serve a site, and are no study of their own.
OTHER_KINDS = {
    "advice": Kind("advisory rules", "assess SITE --rules", f"{__name__}.advice.rules:AdviceRules"),
    "layers": Kind("the layers of a drawing", "cad import", f"{__name__}.cad.layer_map:LayerMap"),
}
