"""From a site's `shielding` key to the method that it names."""

from collections.abc import Sequence
from dataclasses import replace

from fuzzyrisk.climate.striking import Distance, StrikingLaw, striking_laws
from fuzzyrisk.core.defaults import site_defaults
from fuzzyrisk.core.derivation import Quantity, apply, given
from fuzzyrisk.core.errors import Fault, InputError
from fuzzyrisk.core.knowledge import KnowledgeBase, match_choice
from fuzzyrisk.core.language import say
from fuzzyrisk.shielding.cover import Method
from fuzzyrisk.shielding.egm.mast_factor import MastFactor
from fuzzyrisk.shielding.egm.method import Electrogeometric
from fuzzyrisk.shielding.egm.stroke import Stroke
from fuzzyrisk.shielding.settings import GEOMETRIC_MODELS, Shielding
from fuzzyrisk.shielding.shapes import Piece
from fuzzyrisk.shielding.voltage import is_live
from fuzzyrisk.shielding.withstand import withstand_current


def model_names(knowledge: KnowledgeBase) -> list[str]:
    """Every value that `shielding.model` may take, with the user's own laws among them."""
    sphere, *empirical = GEOMETRIC_MODELS
    return [sphere, *striking_laws(knowledge), *empirical]


def shielding_method(
    pieces: Sequence[Piece], shielding: Shielding, level: str | None, knowledge: KnowledgeBase
) -> Method:
    """Set up the model that `shielding` names for these pieces.

    `pieces` and `shielding` are in metres. The protection `level` gives the default sphere or current.
    """
    try:
        model = match_choice(shielding.model, model_names(knowledge))
    except ValueError as error:
        raise InputError(Fault(str(error), ("shielding", "model"))) from None
    if model == "rolling_sphere":
        return _rolling_sphere(pieces, shielding, level, knowledge)
    if model in GEOMETRIC_MODELS:
        from fuzzyrisk.shielding.empirical.methods import empirical_method

        return empirical_method(pieces, model, shielding, knowledge)
    law = striking_laws(knowledge)[model]
    currents = _design_currents(pieces, shielding, law, level, knowledge)
    return _electrogeometric(pieces, model, law, currents, _level_sphere(level, knowledge))


def _electrogeometric(
    pieces: Sequence[Piece],
    model: str,
    law: StrikingLaw,
    currents: Sequence[Quantity | None],
    sphere: Quantity,
) -> Method:
    """A piece with no current is judged by the rolling `sphere`."""

    def strokes(law: StrikingLaw) -> list[Stroke]:
        return [
            Stroke.towards(piece, law, float(current.value)) if current else _sphere_stroke(sphere)
            for piece, current in zip(pieces, currents, strict=True)
        ]

    distinct = tuple({current.symbol: current for current in currents if current}.values())
    if not distinct:
        description = say(
            "a rolling sphere of {radius} m, since no piece is live", radius=f"{sphere.value:.4g}"
        )
        return Electrogeometric(pieces, strokes(law), description, (sphere,))
    weakest, strongest = (pick(distinct, key=lambda current: float(current.value)) for pick in (min, max))
    span = " – ".join(dict.fromkeys(f"{current.value:.3g}" for current in (weakest, strongest)))
    description = say("{model} at {span} kA", model=model, span=span)
    if None in currents:
        distinct += (sphere,)
        description = say(
            "{method} (a sphere of {radius} m for what is not live)",
            method=description,
            radius=f"{sphere.value:.4g}",
        )
    title = say("Striking distance to a wire at the top of the equipment")
    distance = apply(model, lambda i, z: law.metres("wire", i, z).item(), weakest, max(p.top for p in pieces))
    to_wire = distance.named("r_s", title, "m", law.source)
    everything = Electrogeometric(pieces, strokes(law), description, (*distinct, to_wire))
    if law.mast_factor is None:
        return everything
    k = given(
        "k",
        law.mast_factor,
        say("Factor on the sphere that rolls over the masts alone"),
        "",
        law.source,
        "table",
    )
    to_mast = (k * to_wire).named("r_masts", say("Radius of that sphere"), "m", law.source)
    masts_alone = Electrogeometric(
        pieces, strokes(law.for_masts_alone()), description, (*distinct, to_wire, to_mast)
    )
    return MastFactor(masts_alone, everything, law.mast_factor)


def _design_currents(
    pieces: Sequence[Piece],
    shielding: Shielding,
    law: StrikingLaw,
    level: str | None,
    knowledge: KnowledgeBase,
) -> Sequence[Quantity | None]:
    """For each piece: the given current, else what its insulation stands, else the protection level's.

    Under a law that takes no current from the level, a piece that is not live gets None.
    """
    if shielding.current_ka is not None:
        return [
            given("I", shielding.current_ka, say("Design current"), "kA", key="shielding.current_ka")
        ] * len(pieces)
    currents = [withstand_current(piece, shielding, knowledge) for piece in pieces]
    if not law.needs_insulation:
        by_level = _of_level("level_current", "shielding.current_ka", level, knowledge)
        return [current or by_level for current in currents]
    for piece, current in zip(pieces, currents, strict=True):
        if current is None and is_live(piece, shielding):
            message = (
                f"{shielding.model} needs a voltage_kv or a bil_kv for the site or for every live piece "
                f"({piece.name!r} has none), or a current_ka"
            )
            raise InputError(Fault(message, ("shielding",)))
    return currents


def sphere_current_ka(radius_m: float, knowledge: KnowledgeBase) -> float:
    """The peak current in kA that a rolling sphere stands for, by Love's r = 10 · I^0.65 as in IEC 62305-1."""
    love = striking_laws(knowledge)["love"].distance
    return float((radius_m / love.coefficient) ** (1 / love.exponent))


def _rolling_sphere(
    pieces: Sequence[Piece], shielding: Shielding, level: str | None, knowledge: KnowledgeBase
) -> Electrogeometric:
    if shielding.radius is None:
        radius = _level_sphere(level, knowledge)
    else:
        radius = knowledge.table("sphere_radius").pick(shielding.radius, "shielding.radius")
    description = say("a rolling sphere of {radius} m", radius=f"{radius.value:.4g}")
    return Electrogeometric(pieces, [_sphere_stroke(radius)] * len(pieces), description, (radius,))


def _sphere_stroke(radius: Quantity) -> Stroke:
    law = StrikingLaw(source="", distance=Distance(coefficient=radius.value, exponent=0))
    return Stroke(law, 1.0, radius.value)


def _level_sphere(level: str | None, knowledge: KnowledgeBase) -> Quantity:
    return _of_level("sphere_radius", "shielding.radius", level, knowledge)


def _of_level(table: str, key: str, level: str | None, knowledge: KnowledgeBase) -> Quantity:
    entry = level or site_defaults(knowledge).factors["protection_level"]
    return replace(knowledge.table(table).pick(entry, assumed=True), key=key, choice=None)
