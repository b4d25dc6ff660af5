"""What must hold for any layout under any model, on layouts that hypothesis makes."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.shielding.methods import model_names
from fuzzyrisk.shielding.settings import GEOMETRIC_MODELS
from fuzzyrisk.studies.substation.buildability import clearance_of
from fuzzyrisk.studies.substation.coverage import site_method
from tests.layouts import box, conductor, make_site, moved, point, rod_on, sphere, survey, wire
from tests.shielding import slow_check

pytestmark = pytest.mark.independent


def lengths(low, high):
    return st.integers(round(100 * low), round(100 * high)).map(lambda centimetres: centimetres / 100)


def named(items):
    return [item | {"name": str(number)} for number, item in enumerate(items)]


PLAN, TIP, TOP = lengths(-12, 12), lengths(8, 26), lengths(2, 9)
RODS = st.builds(rod_on, st.sampled_from([0, 0, 7]), PLAN, PLAN, TIP)
WIRES = st.builds(wire, st.tuples(st.just(-20), PLAN, TIP), st.tuples(PLAN, PLAN, TIP), lengths(0, 3))
TERMINALS = st.lists(RODS | WIRES, min_size=2, max_size=5).map(named)
PIECES = st.one_of(
    st.builds(point, PLAN, PLAN, TOP),
    st.builds(
        lambda x, y, z, turn: box([x, y, 0], [x + 4, y + 2, z], turn), PLAN, PLAN, TOP, lengths(0, 180)
    ),
    st.builds(
        lambda x, y, a, b, sag: conductor([x, y, a], [x + 5, y + 6, b], sag),
        PLAN,
        PLAN,
        TOP,
        TOP,
        lengths(0, 1),
    ),
)
EQUIPMENT = st.lists(PIECES, min_size=1, max_size=2).map(named)
MODELS = st.sampled_from(
    [
        sphere(12),
        *({"model": model, "current_ka": 3} for model in ("ieee998", "cigre", "eriksson", "ieee998_legacy")),
    ]
)


@given(MODELS, EQUIPMENT, TERMINALS, lengths(0, 360), st.sampled_from([0, -41.3, 7_450_000]))
def test_moving_or_turning_the_whole_site_changes_nothing(shielding, equipment, terminals, turn, shift):
    sites = [
        {"equipment": moved(equipment, *motion), "terminals": moved(terminals, *motion)}
        for motion in [(0, 0, 0), (turn, shift, shift / 2)]
    ]
    for here, there in zip(*(survey(shielding=shielding, **site) for site in sites), strict=True):
        assert there.margin_m == pytest.approx(here.margin_m, abs=0.05)
        assert there.coverage == pytest.approx(here.coverage, abs=0.01) or abs(here.margin_m) < 0.01
        assert there.protected == here.protected or abs(here.margin_m) < 0.01
    here, there = (
        clearance_of(make_site(voltage_kv=400, **site), load_knowledge()).tightest for site in sites
    )
    assert min(here.spare_m if here else 5, 4) == pytest.approx(
        min(there.spare_m if there else 5, 4), abs=2e-4
    )


@given(MODELS, EQUIPMENT, TERMINALS)
def test_a_further_terminal_never_lowers_a_margin(shielding, equipment, terminals):
    """Margins are proved to 5 cm."""
    fewer, more = (
        survey(shielding=shielding, equipment=equipment, terminals=t) for t in (terminals[1:], terminals)
    )
    for before, after in zip(fewer, more, strict=True):
        assert after.margin_m >= before.margin_m - 0.05
        assert after.protected or before.margin_m < 0.01


@settings(max_examples=60)
@given(
    TERMINALS, lengths(6, 30), PLAN, PLAN, lengths(0, 0.9), lengths(0, 6.28), st.sampled_from([1e-3, 0.05, 1])
)
def test_a_point_inside_a_free_sphere_is_never_protected(terminals, radius, x, y, tilt, bearing, depth):
    """The sphere is dropped from the sky until it meets a terminal or the ground."""
    beads = np.concatenate([slow_check.line_of(terminal, 0.01) for terminal in terminals])
    room = (radius + 1e-4) ** 2 - (beads[:, 0] - x) ** 2 - (beads[:, 1] - y) ** 2
    centre = np.array([x, y, max([radius, *(beads[room > 0, 2] + np.sqrt(room[room > 0]))])])
    down = np.array([math.sin(tilt) * math.cos(bearing), math.sin(tilt) * math.sin(bearing), -math.cos(tilt)])
    inside = point(*(centre + (radius - depth) * down).tolist())
    site = make_site(shielding=sphere(radius), equipment=[inside], terminals=terminals)
    method = site_method(site, load_knowledge())
    assert not method.protects(site.terminals)[0]
    assert method.survey(site.terminals)[0].margin_m <= -depth + 0.05


@pytest.mark.parametrize("model", model_names(load_knowledge()))
@settings(max_examples=8)
@given(TERMINALS, st.sampled_from([2, 12, 60]), st.sampled_from([0, 0.01, 1.5]), lengths(-1, 1))
def test_nothing_as_high_as_the_tallest_terminal_is_protected(model, terminals, current_ka, above, aside):
    shielding = {"model": model} | ({} if model in GEOMETRIC_MODELS else {"current_ka": current_ka})
    tips = np.concatenate([slow_check.line_of(terminal, 100)[[0, -1]] for terminal in terminals])
    x, y, top = tips[tips[:, 2].argmax()].tolist()
    assume(top > 3)
    x, z = x + aside, top + above
    equipment = [point(x, y, z), conductor([x, y, z], [x + 1, y, z]), box([x, y, 0], [x + 1, y + 1, z])]
    equipment.append(conductor([x, y, z], [x + 1, y, z - 3], name="dropper"))
    site = make_site(shielding=shielding, equipment=equipment, terminals=terminals)
    assert not site_method(site, load_knowledge()).protects(site.terminals).any()
