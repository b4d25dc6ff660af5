"""Every study. The command line, `fuzzyrisk.run`, `examples`, `schema` and the validation page read this list."""

from fuzzyrisk.io.kinds import Kind, register_kinds
from fuzzyrisk.studies import building, earthing, fleet, line, pollution, substation, surge, wind
from fuzzyrisk.studies.study import Study

STUDIES: dict[str, Study] = {
    study.command: study
    for study in (
        substation.DESIGN,
        substation.ASSESS,
        substation.COMPARE,
        fleet.STUDY,
        wind.STUDY,
        building.STUDY,
        line.STUDY,
        surge.STUDY,
        pollution.STUDY,
        earthing.STUDY,
    )
}

# What a kind of file is run with when no command is named. A site is assessed.
BY_KIND: dict[str, Study] = {study.kind: study for study in STUDIES.values()} | {"site": substation.ASSESS}

register_kinds(
    {kind: Kind(s.title, s.command, f"{s.package}.{s.model}") for kind, s in BY_KIND.items() if s.model}
    | substation.OTHER_KINDS
)
