"""What to add to a site so that coverage is full and the risk tolerable."""

from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.language import say
from fuzzyrisk.core.progress import Progress, unheard
from fuzzyrisk.studies.substation.assessment import Assessment, assess_site
from fuzzyrisk.studies.substation.criteria import Criteria
from fuzzyrisk.studies.substation.design.counts import equal_share_counts
from fuzzyrisk.studies.substation.design.layout import LayoutDesigner
from fuzzyrisk.studies.substation.design.result import (
    Choice,
    CountRow,
    Counts,
    Design,
    DesignOptions,
    Obstacles,
)
from fuzzyrisk.studies.substation.model import Counted, Site


def design_site(
    site: Site,
    criteria: Criteria,
    options: DesignOptions | None = None,
    progress: Progress = unheard,
    with_strikes: bool = False,
) -> Design:
    """Design a site from its layout, its count or its stated share. `progress` may raise to cancel."""
    options = options or DesignOptions()
    if site.equipment:
        with site.locating_faults():
            return LayoutDesigner(site, criteria, options, progress, with_strikes).design()
    standing = assess_site(site, criteria, with_strikes)
    asked = [key for key, value in options if value and key != "time_limit"]
    if asked:
        flags = ", ".join(f"--{key.replace('_', '-')}" for key in asked)
        raise InputError(site.origin.locate(Fault(f"{flags}: needs a layout; give an equipment list")))
    if site.counted:
        return _design_by_count(site.counted, standing, options)
    return _design_by_share(standing, options)


def _design_by_count(counted: Counted, standing: Assessment, options: DesignOptions) -> Design:
    """Full coverage takes all the counted elements."""
    model = standing.model
    counts = equal_share_counts(counted, model)
    names = [f"wire {n + 1}" for n in range(counted.wires)] + [f"rod {n + 1}" for n in range(counted.rods)]
    choice = Choice(tuple(names[counted.installed :]), counted.needed - counted.installed)
    if not counts.rows[-1].tolerable:
        return _risk_too_high(standing, options, counts, choice)
    site = standing.site.model_copy(
        update={"counted": counted.model_copy(update={"installed": counted.needed})}
    )
    return Design(
        "optimal", options, choice, choice.cost, assess_site(site, model.criteria), counts, len(choice.names)
    )


def _design_by_share(standing: Assessment, options: DesignOptions) -> Design:
    """A stated share offers nothing to add, so the site is either good as it stands or cannot be designed."""
    share = float(standing.coverage.share.value)
    row = CountRow(0, share, standing.r_d, standing.risk_ok, True)
    counts = Counts((row,), 0 if standing.risk_ok else None)
    if standing.acceptable:
        return Design("optimal", options, Choice(), 0, standing, counts, 0)
    if not standing.model.tolerable(0):
        return _risk_too_high(standing, options, counts, None)
    reason = say(
        "The file states a coverage but offers nothing to add. Give `counted`, or an equipment list."
    )
    return Design("infeasible", options, Choice(), None, standing, counts, 0, Obstacles(others=(reason,)))


def _risk_too_high(
    standing: Assessment, options: DesignOptions, counts: Counts, cover: Choice | None
) -> Design:
    obstacles = Obstacles.of_risk(standing.model, cover)
    offered = len(cover.names) if cover else 0
    return Design("infeasible", options, Choice(), None, standing, counts, offered, obstacles)
