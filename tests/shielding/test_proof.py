"""Each step of the proof of coverage, held to the claim that the next step relies on."""

import math
from itertools import compress, product

import numpy as np
import pytest

from fuzzyrisk.climate.striking import Distance, StrikingLaw, striking_laws
from fuzzyrisk.shielding.egm import proof
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.cells import Cells
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.proof import prove
from fuzzyrisk.shielding.egm.stroke import Stroke
from fuzzyrisk.studies.substation.coverage import site_method
from tests.layouts import box, conductor, make_site, point, rod, rod_on, sphere, survey, wire
from tests.shielding import slow_check

pytestmark = pytest.mark.independent
# Each model's name, a current, and the law written anew.
LAWS = [
    ("love", 1, slow_check.sphere_law(10)),
    ("cigre", 2, slow_check.cigre_law(2)),
    ("young", 0.5, slow_check.young_law(0.5)),
    ("eriksson", 6, slow_check.eriksson_law(6)),
]
TERMINALS = [
    rod(1, 2, 31),
    rod_on(22, 1, 2, 31),
    wire([-20, -3, 25], [25, 8, 25]),
    wire([-20, -3, 16], [25, 8, 27], sag=3),
    wire([-20, -3, 21], [25, 8, 20], sag=5),
    wire([0, 0, 30], [6, 3, 29], sag=6),
]
PIECES = [
    point(1, 2, 21),
    box([-3, -1, 0], [5, 3, 24], 30),
    box([-3, -1, 19], [5, 3, 24], 100),
    conductor([-20, -3, 25], [25, 8, 12]),
    conductor([-20, -3, 16], [25, 8, 27], sag=3),
    conductor([25, 8, 21], [-20, -3, 21], sag=5),
]


def sphere_stroke(radius):
    return Stroke(StrikingLaw(source="", distance=Distance(coefficient=radius, exponent=0)), 1, radius)


def setting(equipment, terminals, stroke):
    site = make_site(equipment=equipment, terminals=terminals)
    return Arcs(site.terminals, stroke), Parts(site.equipment, stroke)


def leaders_around(centres, radii, floor):
    """Positions within a few centimetres of the surface of a string of spheres, and their exact gaps to it."""
    random = np.random.default_rng(0)
    picked = np.r_[np.repeat([0, len(centres) - 1], 60), random.integers(len(centres), size=280)]
    ways = random.normal(size=(len(picked), 3))
    ways /= np.linalg.norm(ways, axis=1, keepdims=True)
    leaders = centres[picked] + ways * 1.5 * radii[picked, None]

    def gaps():
        each = np.linalg.norm(leaders[:, None] - centres, axis=2) - radii
        return each.min(axis=1), centres[each.argmin(axis=1)]

    for _ in range(2):
        gap, nearest = gaps()
        away = (leaders - nearest) / np.linalg.norm(leaders - nearest, axis=1, keepdims=True)
        leaders -= away * (gap - random.uniform(-0.03, 0.03, len(gap)))[:, None]
    leaders = leaders[leaders[:, 2] >= floor]
    return np.ascontiguousarray(leaders.T), gaps()[0]


@pytest.mark.parametrize(("model", "current_ka", "law"), LAWS, ids=[law[0] for law in LAWS])
@pytest.mark.parametrize("terminal", TERMINALS)
def test_an_arc_captures_nothing_that_its_terminal_does_not(knowledge, terminal, model, current_ka, law):
    floor = float(law("ground", 9))
    stroke = Stroke(striking_laws(knowledge)[model], current_ka, floor)
    arcs, _ = setting([point(0, 0, 1)], [terminal], stroke)
    centres = slow_check.line_of(terminal, 0.02)
    leaders, gap = leaders_around(centres, law("rod" if "rod" in terminal else "wire", centres[:, 2]), floor)
    offset, radius = arcs.balls(leaders[:, None, :], np.arange(len(arcs))[:, None])
    claimed = (np.linalg.norm(offset, axis=0) - radius).min(axis=0)
    between_beads = np.linalg.norm(np.diff(centres, axis=0), axis=1).max() ** 2 / (4 * radius.min())
    assert (claimed >= gap - between_beads).all()
    assert np.quantile(claimed - gap, 0.9) < 0.01
    assert (arcs.high[2].max() >= leaders[2, claimed <= 0]).all(), "a position above all arcs must be free"
    assert arcs.captures(leaders)[:, 0].tolist() == (claimed <= 0).tolist()


@pytest.mark.parametrize(("model", "current_ka", "law"), LAWS, ids=[law[0] for law in LAWS])
@pytest.mark.parametrize("piece", PIECES)
def test_a_part_reaches_all_that_its_piece_does(knowledge, piece, model, current_ka, law):
    floor = float(law("ground", 9))
    stroke = Stroke(striking_laws(knowledge)[model], current_ka, floor)
    _, parts = setting([piece], [], stroke)
    surface = slow_check.surface_of(piece, floor)[2]
    surface = surface[-968 if "box" in piece else 0 :]  # of a box, the edges and corners
    radii = law("conductor" if "conductor" in piece else "apparatus", surface[:, 2])
    leaders, gap = leaders_around(surface, radii, floor)
    claimed = parts.nearest(leaders, 0)[0]
    assert (claimed <= gap + 1e-9).all()
    assert np.median(gap - claimed) < 0.01
    assert parts.widest.max() >= radii.max() - 1e-9, "the first cube would be too small"


@pytest.mark.parametrize("slope", [0, 0.3, 1.4])
def test_the_bounds_on_a_radius_hold_between_any_samples(knowledge, slope):
    """Eriksson's radius has an infinite slope at the ground, where no sampled maximum is safe."""
    z = np.geomspace(1e-9, 3, 200_001)
    true = slow_check.eriksson_law(6)("wire", z) - slope * z
    least, most = Stroke(striking_laws(knowledge)["eriksson"], 6, 0).bounds_about_line("wire", 0, 3, slope)
    assert true.min() - 0.001 < least <= true.min()
    assert true.max() <= most < true.max() + 0.001


@pytest.mark.parametrize("half", [0.05, 0.7, 4])
def test_a_cube_is_dropped_only_if_all_of_it_is_captured_or_out_of_reach(half):
    random = np.random.default_rng(1)
    arcs, parts = setting(PIECES[:2] + PIECES[3:4], TERMINALS[:4], sphere_stroke(10))
    cells = Cells.around(arcs, parts, 0, half)
    while cells.half > half:
        cells = cells.split()
        cells = cells.where(random.permutation(len(cells)) < 400) if len(cells) > 400 else cells
    corners = np.array(np.meshgrid(*[[-1, 0, 1]] * 3)).reshape(3, 1, -1)
    inner = cells.centres[:, :, None] + cells.half * corners
    captured = arcs.captures(inner.reshape(3, -1)).any(axis=1).reshape(len(cells), -1)
    kept, free = cells.uncaptured(arcs)
    is_kept = (cells.centres.T[:, None] == kept.centres.T).all(axis=2).any(axis=1)
    assert captured[~is_kept].all()
    assert free.tolist() == (~captured[is_kept, 13]).tolist()
    _, bound = cells.gaps(parts)
    gaps = parts.gaps(inner[:, cells.parts.cells].reshape(3, -1), np.repeat(cells.parts.items, 27))[0]
    assert (bound <= gaps.reshape(-1, 27).min(axis=1) + 1e-9).all()


@pytest.mark.parametrize("piece", PIECES)
@pytest.mark.parametrize("gap_m", [0, 7])
def test_the_first_cube_holds_every_position_in_reach_and_its_eighths_fill_it(piece, gap_m):
    arcs, parts = setting([piece], [], sphere_stroke(10))
    for unit in np.linspace(1, 2, 9):
        cube, surface = Cells.around(arcs, parts, gap_m, unit), slow_check.surface_of(piece, 0)[2]
        low, high = cube.centres[:, 0] - cube.half, cube.centres[:, 0] + cube.half
        assert low[2] == pytest.approx(10)
        assert (low[:2] <= surface[:, :2].min(axis=0) - 10 - gap_m + 1e-9).all()
        assert (high >= surface.max(axis=0) + 10 + gap_m - 1e-9).all()
    eighths = cube.split()
    assert eighths.half == cube.half / 2
    assert {*map(tuple, ((eighths.centres - cube.centres) / eighths.half).round(9).T)} == {
        (x, y, z) for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)
    }


def in_a_cage(depth_m):
    """Points that a sphere of 20 m, at rest on four rods, overlaps by these depths. Other points are safe."""
    lowest = 15 + math.sqrt(20**2 - 2 * 10**2) - 20
    pieces = [point(0, 0, lowest + depth, f"{n}") for n, depth in enumerate(depth_m)]
    return setting(pieces, [rod(x, y, 15) for x in (-10, 10) for y in (-10, 10)], sphere_stroke(20))


@pytest.mark.parametrize("sign_only", [False, True])
@pytest.mark.parametrize(
    "limits",
    [{"_PAIRS_PER_PIECE": 40, "_PAIRS_PER_METRE": 0}, {"_SMALLEST_HALF_M": 1}],
    ids=["effort", "size"],
)
def test_a_search_that_gives_up_has_proved_nothing(monkeypatch, limits, sign_only):
    """It has found no free position in reach, though there is one. Only the bound says so."""
    for name, value in limits.items():
        monkeypatch.setattr(proof, name, value)
    result = prove(*in_a_cage([0.001]), sign_only)
    assert result.found[0] > 0
    assert not result.protected[0]
    assert result.bound[0] <= -0.001
    assert result.margins_m[0] == 0
    assert result.undecided_reach[0] > 0
    assert np.isfinite(result.undecided_at).all()


@pytest.mark.parametrize("sign_only", [False, True])
@pytest.mark.parametrize("snapping", [True, False])
def test_the_true_margin_lies_between_the_bound_and_what_was_found(monkeypatch, sign_only, snapping):
    """Snapping finds the worst position early, and would hide a bound that is wrong."""
    if not snapping:
        monkeypatch.setattr(proof, "snapped", lambda *_: ())
    depths = np.array([-2, -0.06, -0.01, 0, 1e-6, 0.001, 0.3])
    result = prove(*in_a_cage(depths), sign_only)
    assert result.protected.tolist() == (depths < 0).tolist()
    assert (result.bound <= -depths + 1e-9).all()
    assert (result.found >= -depths - 1e-9).all()
    assert ((result.margins_m > 0) == result.protected).all()
    assert (result.margins_m <= np.maximum(-depths, 0) + 0.05).all()
    if not sign_only:
        assert result.margins_m == pytest.approx(-depths, abs=0.05)


def test_a_rod_on_a_beam_shields_only_from_its_foot_up():
    """The sphere rests on the ground and against the rod's foot, 2 m above its centre's own height and more."""
    for base, centre in [(0, 10), (10, 10), (16, 8)]:
        [cover] = survey(shielding=sphere(10), equipment=[point(1, 0, 4)], terminals=[rod_on(base, 0, 0, 30)])
        assert cover.margin_m == pytest.approx(math.hypot(centre - 1, 6) - 10, abs=0.01)
        assert cover.protected == (base < 16)


def test_the_ground_alone_protects_nothing():
    """A user's law may give the ground a longer reach than the equipment."""
    near, far = (Distance(coefficient=radius, exponent=0) for radius in (10, 20))
    site = make_site(equipment=[point(0, 0, 4)])
    stroke = Stroke.towards(site.equipment[0], StrikingLaw(source="", distance=near, ground=far), 1)
    assert not prove(Arcs([], stroke), Parts(site.equipment, stroke)).protected[0]


@pytest.mark.parametrize("pairs_per_batch", [10_000, 300, 200, 7])
def test_every_cube_is_in_one_batch(monkeypatch, pairs_per_batch):
    monkeypatch.setattr("fuzzyrisk.shielding.egm.cells._PAIRS_PER_BATCH", pairs_per_batch)
    cells = Cells.around(*setting(PIECES[:1], TERMINALS[:4], sphere_stroke(10)), 0, 1).split().split()
    batches = list(cells.batches())
    assert np.hstack([batch.centres for batch in batches]).tolist() == cells.centres.tolist()
    assert sum(len(batch.parts.cells) for batch in batches) == len(cells.parts.cells)


def test_the_position_that_is_reported_is_free_and_has_the_gap_found():
    arcs, parts = in_a_cage([-9, 0.3])
    result = prove(arcs, parts)
    assert not arcs.captures(result.leaders).any()
    assert parts.gaps(result.leaders, np.arange(2))[0] == pytest.approx(result.found)


def test_a_wide_margin_is_not_overstated():
    """The nearest free position lies far outside the piece's own reach."""
    arcs, parts = setting([point(1, 0, 30)], [rod(0, 0, 90)], sphere_stroke(10))
    assert prove(arcs, parts).margins_m[0] == pytest.approx(-1, abs=0.05)
    grid = [rod(x, y, 40) for x in range(-24, 25, 8) for y in range(-24, 25, 8)]
    result = prove(*setting([point(4, 4, 24)], grid, sphere_stroke(10)))
    assert result.bound[0] <= 16 + math.sqrt(100 - 32) - 10 <= result.found[0]


def test_a_position_is_captured_within_a_distance():
    arcs, _ = setting([point(0, 0, 1)], [rod(0, 0, 10)], sphere_stroke(10))
    for x in (-10.5, 10.5):
        assert [arcs.captures(np.array([[x], [0], [10]]), near)[0, 0] for near in (0.4, 0.6)] == [False, True]


@pytest.mark.parametrize("ends", [([0, 0, 2], [0.5, 0, 6]), ([0, 0, 6], [0.5, 0, 2])])
def test_a_reach_that_grows_faster_than_the_piece_rises_is_that_of_its_top(knowledge, ends):
    _, parts = setting([conductor(*ends)], [], Stroke(striking_laws(knowledge)["eriksson"], 20, 2))
    top, leaders = (
        np.array(max(ends, key=lambda end: end[2])),
        np.array([[20.0, 0, 2], [0, 9, 22], [-3, -17, 6]]),
    )
    true = np.linalg.norm(leaders - top, axis=1) - slow_check.eriksson_law(20)("conductor", 6)
    claimed = parts.nearest(leaders.T, 0)[0]
    assert (claimed <= true).all()
    assert claimed == pytest.approx(true, abs=0.01)


@pytest.mark.parametrize("model", ["eriksson", "ieee998_legacy"])
@pytest.mark.parametrize(("tip", "reach_of"), [(16.9, "conductor"), (17, "conductor"), (17.1, "rod")])
def test_a_mast_has_its_longer_reach_only_above_the_piece(knowledge, model, tip, reach_of):
    site = make_site(equipment=[conductor([0, 0, 17], [9, 0, 14])], terminals=[rod(0, 5, tip)])
    law = getattr(slow_check, f"{model}_law")(9)
    stroke = Stroke.towards(site.equipment[0], striking_laws(knowledge)[model], 9)
    assert Arcs(site.terminals, stroke).widest.max() == pytest.approx(law(reach_of, tip), abs=0.01)
    assert stroke.floor_m == pytest.approx(law("ground", 14))


def test_wires_capture_nothing_for_the_sphere_that_rolls_over_masts_alone(knowledge):
    stroke = Stroke(striking_laws(knowledge)["ieee998"].for_masts_alone(), 1, 9.6)
    arcs, _ = setting([point(0, 0, 1)], [TERMINALS[2], TERMINALS[0]], stroke)
    assert (arcs.owner.tolist(), arcs.widest.tolist()) == ([1], [pytest.approx(9.6)])


def designs(knowledge, shielding):
    """A method, five masts and wires of which some choices cover two points, and every choice of them."""
    elements = [rod(-7, 0, 14), rod(7, 0, 14), rod(0, 7.3, 16), rod(5, 3, 12), wire([-9, 2, 13], [9, 2, 13])]
    site = make_site(shielding=shielding, equipment=[point(0, 0, 6), point(3, 1, 7)], terminals=elements)
    choices = np.array(list(product((False, True), repeat=len(elements))))
    return site_method(site, knowledge), site.terminals, choices


def test_a_piece_is_protected_if_either_sphere_alone_misses_it(knowledge):
    method, elements, choices = designs(knowledge, {"model": "ieee998", "current_ka": 2})
    seen = set()
    for chosen in choices:
        built = list(compress(elements, chosen))
        masts = [element for element in built if element.rod]
        large, small = (
            prove(Arcs(terminals, stroke), Parts(method.pieces, stroke)).protected
            for terminals, stroke in [
                (masts, sphere_stroke(1.2 * 8 * 2**0.65)),
                (built, sphere_stroke(8 * 2**0.65)),
            ]
        )
        assert method.protects(built).tolist() == (large | small).tolist()
        seen |= set(zip(large.tolist(), small.tolist(), strict=True))
    assert len(seen) == 4, "each sphere must decide some case alone"


@pytest.mark.parametrize("shielding", [sphere(13), {"model": "ieee998", "current_ka": 2}])
def test_no_constraint_rules_out_a_design_that_covers(knowledge, shielding):
    method, elements, choices = designs(knowledge, shielding)
    covers = np.array([method.protects(list(compress(elements, chosen))).all() for chosen in choices])
    assert 0 < covers.sum() < len(choices)
    problem = method.problem(elements)
    missed = [problem.rows_missed_by(chosen) for chosen in choices]
    assert [not len(rows) for rows in missed] == covers.tolist()
    assert not any(rows[:, chosen].any() for rows, chosen in zip(missed, choices, strict=True))
    rows = np.concatenate([problem.first_rows(), *missed])
    assert (rows @ choices[covers].T).all()


def test_a_conductor_is_no_safer_than_its_upper_end():
    """Under this law the distance to ground falls with the height of what is protected."""
    dropper, end = survey(
        shielding={"model": "ieee1243", "current_ka": 10},
        equipment=[conductor([5, 0, 20], [4, 0, 5]), point(5, 0, 20)],
        terminals=[wire([0, -200, 32], [0, 200, 32])],
    )
    assert not end.protected
    assert not dropper.protected
    assert dropper.margin_m <= end.margin_m + 0.05


@pytest.mark.parametrize("coefficient", [1.5, 3])
@pytest.mark.parametrize("ends", [([0, 0, 2], [0, 0, 12]), ([0, 0, 12], [0, 0, 2])])
def test_a_reach_in_proportion_to_height_is_that_of_the_top_on_the_piece_s_own_axis_too(ends, coefficient):
    law = StrikingLaw(source="", distance=Distance(coefficient=coefficient, exponent=0, height_exponent=1))
    _, parts = setting([conductor(*ends)], [], Stroke(law, 1, 2))
    gaps = parts.nearest(np.array([[0, 0, 3.0], [0, 30, 3]]).T, 0)[0]
    assert gaps == pytest.approx(np.array([9, math.hypot(30, 9)]) - 12 * coefficient, abs=0.01)


def test_a_margin_far_beyond_the_piece_s_reach_is_found():
    """Under a roof of wires the nearest free position is at the roof's edge, and not above it."""
    wires = [wire([x, -200, z], [x, 200, z]) for x in range(-15, 16, 5) for z in (10, 25, 40, 55)]
    [cover] = survey(shielding=sphere(10), equipment=[point(0, 0, 17.5)], terminals=wires)
    assert cover.margin_m == pytest.approx(15 + math.sqrt(100 - 7.5**2) - 10, abs=0.05)


def test_no_terminal_protects_what_is_higher_though_all_terminals_outreach_the_equipment():
    near, far = (Distance(coefficient=radius, exponent=0) for radius in (10, 20))
    site = make_site(equipment=[point(0, 0, 15)], terminals=[rod(1, 0, 14)])
    stroke = Stroke.towards(site.equipment[0], StrikingLaw(source="", distance=near, mast=far, wire=far), 1)
    assert not prove(Arcs(site.terminals, stroke), Parts(site.equipment, stroke)).protected[0]
