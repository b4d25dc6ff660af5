"""How much of a site is shielded: from its layout, from a count, or as stated."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from fuzzyrisk.core.derivation import Quantity, apply, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase
from fuzzyrisk.core.language import plain, say
from fuzzyrisk.core.uncertain import Uncertain
from fuzzyrisk.shielding.cover import Method, PieceCover, site_coverage
from fuzzyrisk.shielding.methods import shielding_method
from fuzzyrisk.shielding.shapes import Piece, Terminal
from fuzzyrisk.studies.substation.model import Site

_method = lru_cache(maxsize=32)(shielding_method)


@dataclass(frozen=True, eq=False)
class Coverage:
    """The protected share of a site. Only a layout has a `method`, `terminals` (in metres) and `pieces`."""

    share: Quantity
    fully_covered: bool
    method: Method | None = None
    terminals: tuple[Terminal, ...] = ()
    pieces: tuple[PieceCover, ...] = ()

    @property
    def c(self) -> Quantity:
        """The unprotected share, C = 1 − coverage. Grujić (2016), section 4.5."""
        return (1 - self.share).named("C", say("Unprotected share"), "", "Grujić (2016), section 4.5")

    @property
    def description(self) -> str:
        """The method, with the factors k that its pieces were judged by if it has any."""
        return _described(self.method, self.pieces) if self.method else ""

    @property
    def exposed(self) -> list[PieceCover]:
        """The unprotected pieces, the worst first."""
        return sorted(
            (cover for cover in self.pieces if not cover.protected), key=lambda c: round(c.margin_m, 2)
        )

    @property
    def tightest(self) -> PieceCover | None:
        """The piece with the least margin, or None for a site with no layout."""
        return min(self.pieces, key=lambda cover: cover.margin_m, default=None)

    @property
    def margin_m(self) -> float | None:
        """The distance by which the tightest piece stays inside the zone. It is negative if that is exposed."""
        return self.tightest.margin_m if self.tightest else None


def rated_pieces(site: Site) -> tuple[Piece, ...]:
    """The equipment, with the site's voltage on each piece for which nothing nearer says otherwise."""
    if site.voltage_kv is None or site.shielding.bil_kv is not None:
        return site.equipment
    return tuple(
        piece
        if piece.voltage_kv or piece.bil_kv or piece.live is False
        else piece.model_copy(update={"voltage_kv": site.voltage_kv})
        for piece in site.equipment
    )


def insulation_is_known(site: Site) -> bool:
    """Whether a BIL applies to every piece but those that the file calls not live."""
    pieces = [piece for piece in rated_pieces(site) if piece.live is not False]
    return bool(pieces) and all(piece.bil_kv or piece.voltage_kv or site.shielding.bil_kv for piece in pieces)


def site_method(site: Site, knowledge: KnowledgeBase) -> Method:
    """The site's model of the protected zone, set up for its equipment in metres."""
    metric = site.in_metres()
    with site.locating_faults():
        return _method(rated_pieces(metric), metric.shielding, site.protection_level, knowledge)


def coverage_of(site: Site, knowledge: KnowledgeBase) -> Coverage:
    """Calculate the coverage of a layout, or take it from the file's count or stated share."""
    title = say("Protected share")
    if site.equipment:
        with site.locating_faults():
            return _surveyed(site_method(site, knowledge), site.in_metres().terminals)
    if counted := site.counted:
        installed = given("n", counted.installed, say("Elements installed"), key="counted.installed")
        needed = given("n_full", counted.needed, say("Elements that give full coverage"))
        share = (installed / needed).named("coverage", title, "", "Grujić (2016), chapter 7")
        return Coverage(share, counted.installed == counted.needed)
    if isinstance(site.coverage, Uncertain):
        return Coverage(
            given("coverage", site.coverage.likely, title, key="coverage"), site.coverage.low == 1
        )
    if site.coverage is not None:
        return Coverage(given("coverage", site.coverage, title, key="coverage"), site.coverage == 1)
    raise InputError(
        site.origin.locate(Fault("the shielding is not described; give equipment, counted or coverage"))
    )


@lru_cache(maxsize=8)  # a what-if on the risk's inputs leaves the geometry as it was
def _surveyed(method: Method, terminals: tuple[Terminal, ...]) -> Coverage:
    covers = method.survey(terminals)
    pieces = given("pieces", len(covers), say("Pieces of equipment"), key="equipment")
    standing = given("terminals", len(terminals), say("Rods and wires"), key="terminals")
    mean = apply("protected_share", lambda *_: site_coverage(covers), pieces, standing, *method.settings[-1:])
    source = say("three-dimensional geometry under {method}", method=_described(method, covers))
    share = mean.named("coverage", say("Protected share"), "", source)
    return Coverage(share, all(cover.protected for cover in covers), method, terminals, covers)


def _described(method: Method, covers: Sequence[PieceCover]) -> str:
    counts = Counter(cover.k for cover in covers if cover.k)
    if not counts:
        return method.description
    k = max(counts)
    if len(counts) > 1:
        return say(
            "{method}, with k = {k} over the masts alone for {count} of the pieces and k = 1 for the rest",
            method=method.description,
            k=plain(k),
            count=counts[k],
        )
    if k > 1:
        return say("{method}, with k = {k} over the masts alone", method=method.description, k=plain(k))
    return say("{method}, with k = 1", method=method.description)
