"""Lightning outages of an overhead line."""

from fuzzyrisk.studies.study import Flag, Study

STUDY = Study(
    package=__name__,
    kind="line",
    title="an overhead line",
    command="line",
    summary="Lightning outages of an overhead line, per 100 km a year.",
    model="model:Line",
    calculate="run:calculate",
    data="view.page:line_data",
    page="view.page:line_page",
    plot="view.page:line_figure",
    cases={"Overhead lines": "lines"},
    limit="tolerable_outages",
    flags=(
        Flag("quick", bool, "Only the quick estimates: no travelling waves.", default=False),
        Flag(
            "sweep",
            str,
            "Repeat over footing_ohm, height or shielding_angle. May be given for each.",
            "WHAT[=A,B,...]",
            repeats=True,
        ),
        Flag("monte_carlo", bool, "Check the integrals by random flashes.", default=False),
        Flag("seed", int, "For --monte-carlo.", "N", default=0),
    ),
)
