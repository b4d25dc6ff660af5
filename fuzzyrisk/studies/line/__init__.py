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
    data="view.data:line_data",
    page="view.page:line_page",
    plot="view.figures:line_figure",
    cases={"Overhead lines": "lines"},
    limit="tolerable_outages",
    flags=(
        Flag("quick", bool, "Give only the closed-form estimates, with no verdict.", default=False),
        Flag(
            "sweep",
            str,
            "Repeat the study over footing_ohm, height or shielding_angle. May be given once for each.",
            "WHAT[=A,B,...]",
            repeats=True,
        ),
        Flag("monte_carlo", bool, "Check the integrals by random flashes.", default=False),
        Flag("seed", int, "The random seed of --monte-carlo.", "N", default=0),
    ),
)
