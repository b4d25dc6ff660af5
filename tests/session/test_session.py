"""The session as the terminal and the browser use it."""

import random

import pytest

from fuzzyrisk.core.errors import InputError
from fuzzyrisk.core.model import validate
from fuzzyrisk.session.cost import Cost
from fuzzyrisk.session.session import Session
from fuzzyrisk.studies.substation.assessment import assess_site
from fuzzyrisk.studies.substation.criteria import load_criteria
from fuzzyrisk.studies.substation.design.search import design_site
from fuzzyrisk.studies.substation.files import load_site
from fuzzyrisk.studies.substation.model import Site

BASIS = load_criteria()
WEST, EAST = ({"name": n, "rod": {"at": [x, 0], "height": 15}} for n, x in (("west", 0), ("east", 40)))
SPAN = {"name": "span", "wire": {"from": [0, 0, 15], "to": [40, 0, 15]}, "on_masts": True}


def session_on(**keys):
    data = {
        "format": 1,
        "thunder_days": 30,
        "fire_risk": "low",
        "collection_area_m2": 5000,
        "shielding": {"radius": 20},
        "equipment": [{"name": "bushing", "point": [20, 0, 5]}],
        "terminals": [WEST, EAST, SPAN],
    }
    return Session(validate(Site, data | keys, knowledge=BASIS.knowledge), BASIS)


def standing(session):
    return {terminal.name: terminal.outline.tolist() for terminal in session.site.terminals}


@pytest.mark.independent
@pytest.mark.parametrize(("units", "unit_m"), [("m", 1), ("ft", 0.3048)])
def test_lengths_are_in_the_unit_of_the_file(units, unit_m):
    """Closed form: a 20-unit sphere on the ground touches a 15-unit rod's tip √(20² − 5²) away from it."""
    session = session_on(units=units, terminals=[])
    session.add({"rod": {"at": [10, 0], "height": 10}})
    session.lift("rod1", by=5)
    margin_m = session.move("rod1", by=[8, 0]).after.assessment.coverage.margin_m
    expected = ((375**0.5 - 2) ** 2 + 15**2) ** 0.5 - 20
    assert margin_m == pytest.approx(expected * unit_m, abs=0.05)
    assert standing(session) == {"rod1": [[18, 0, 15]]}


@pytest.mark.independent
def test_a_change_gives_before_and_after():
    """The risk is in proportion to the flash density."""
    session = session_on()
    session.set({"flash_density": 2})
    change = session.set({"flash_density": 6})
    assert change.after.assessment.r_d == pytest.approx(3 * change.before.assessment.r_d, rel=1e-6)


def test_masts_and_their_wires_follow_each_other():
    session = session_on()
    assert session.move("west", to=[-5, 2]).notes == ("These moved with it: span.",)
    session.lift("east", by=3)
    assert standing(session)["span"] == [[-5, 2, 15], [40, 0, 18]]
    session.move("span", by=[0, 1])
    session.reshape("span", "from", ["0", "1", "17"])
    session.lift("span", to=20)
    assert standing(session) == {
        "west": [[0, 1, 19]],
        "east": [[40, 1, 20]],
        "span": [[0, 1, 19], [40, 1, 20]],
    }


def test_a_wire_tied_below_the_tip_stays_until_the_mast_is_too_short():
    session = session_on(terminals=[WEST, EAST, SPAN | {"wire": {"from": [0, 0, 12], "to": [40, 0, 12]}}])
    session.lift("west", to=20)
    session.lift("east", to=10)
    assert standing(session)["span"] == [[0, 0, 12], [40, 0, 10]]


def test_a_wire_that_does_not_end_on_a_mast_is_left_alone():
    beside = WEST | {"rod": {"at": [0, 1], "height": 15}}
    session = session_on(terminals=[beside, EAST, SPAN | {"on_masts": "to"}])
    session.move("west", by=[0, 9])
    session.remove("west")
    assert standing(session)["span"] == [[0, 0, 15], [40, 0, 15]]


@pytest.mark.parametrize("lose", [lambda s: s.remove("west"), lambda s: s.switch("west", False)])
def test_a_wire_does_not_protect_without_its_mast(lose):
    change = lose(session_on())
    assert change.before.assessment.acceptable and not change.after.assessment.acceptable
    assert change.notes == ("These were taken out with it: span.",)


@pytest.mark.parametrize("name", ["west", "span"])
def test_switching_on_restores_mast_and_wire(name):
    session = session_on()
    session.switch("west", False)
    assert [terminal.name for terminal in session.state.off] == ["west", "span"] and session.unsaved
    session.switch(name, True)
    assert session.site.terminals == session.opened.site.terminals and not session.unsaved


def test_a_renamed_terminal_stays_off():
    session = session_on()
    session.switch("span", False)
    session.set({"terminals.span.name": "top"})
    assert [terminal.name for terminal in session.state.off] == ["top"]


def test_a_candidate_is_built_with_its_masts_at_the_listed_prices():
    session = session_on(
        terminals=[], candidates=[WEST | {"cost": 100}, EAST | {"cost": 200}, SPAN | {"cost": 30}]
    )
    assert session.switch("span", True).after.cost == Cost(330, "given")
    assert session.add({"rod": {"at": [9, 9], "height": 9}}).after.cost == Cost(330, "given", unpriced=1)


@pytest.mark.independent
def test_cost_by_the_prices_of_the_placement():
    prices = {"mast": 100, "mast_per_height": 10, "wire_per_length": 2}
    portal = {"name": "P", "from": [0, -5], "to": [0, 5], "height": 11}
    cost = session_on(placement={"prices": prices, "portals": [portal]}).state.cost
    assert cost == Cost((100 + 10 * 4) + (100 + 10 * 15) + 2 * 40, "given")
    assert session_on().state.cost.scale == "assumed"


@pytest.mark.parametrize(
    "make", [lambda: session_on(terminals=[]), lambda: Session(load_site("yard-220kv"), BASIS)]
)
def test_a_built_design_costs_what_design_said(make):
    session = make()
    design = design_site(session.site, BASIS)
    after = session.apply(design).after
    assert after.assessment.acceptable and after.cost.total == pytest.approx(design.choice.cost) != 0


def test_a_design_leaves_off_what_was_off():
    session = session_on()
    session.switch("west", False)
    session.apply(design_site(session.site, BASIS))
    assert session.assessment.acceptable and {t.name for t in session.state.off} == {"west", "span"}


@pytest.mark.parametrize("change", [lambda s: s.set({"thunder_days": 90}), lambda s: s.remove("east")])
def test_a_design_for_an_earlier_state_is_refused(change):
    session = session_on(terminals=[WEST, EAST])
    design = design_site(session.site, BASIS)
    change(session)
    with pytest.raises(InputError, match="has changed since"):
        session.apply(design)


def test_a_counted_site():
    session = Session(load_site("morava-110kv"), BASIS)
    assert session.set({"counted.installed": 3}).after.assessment.coverage.share.value == pytest.approx(
        3 / 15
    )
    with pytest.raises(InputError, match="no layout"):
        session.add(WEST)
    assert session.apply(design_site(session.site, BASIS)).after.cost == Cost(15, "count")


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        (lambda s: s.set({"thunder_days": 400}), "366"),
        (lambda s: s.set({"terminals.west.rod.height": 3}), "no rod as tall"),
        (lambda s: s.add(WEST), "already used"),
        (lambda s: s.add({"rod": {"at": [0, "x"], "height": 5}}), "finite number"),
        (lambda s: s.remove("wets"), "did you mean 'west'"),
        (lambda s: s.remove("bushing"), "only piece"),
        (lambda s: s.move("west", to=[40, 0]), r"terminals\.span\.wire"),
        (lambda s: s.move("west", to=[1, 1], by=[1, 1]), "exactly one"),
        (lambda s: s.move("west", by=[float("nan"), 0]), "finite"),
        (lambda s: s.move("west", to=[1, 1], end="to"), "of a wire"),
        (lambda s: s.lift("west", by=-15), r"terminals\.west\.rod\.height"),
        (lambda s: s.reshape("span", "sag", 20), "ground"),
        (lambda s: s.reshape("west", "sag", 1), "unknown part"),
        (lambda s: s.switch("bushing", False), "is equipment"),
        (lambda s: s.switch("west", True), "on already"),
        (lambda s: s.restore("plan"), "unknown scenario"),
        (lambda s: s.keep(" "), "a name"),
        (lambda s: s.undo(), "nothing to undo"),
        (lambda s: s.open(s.site.model_copy(update={"equipment": ()})), "not described"),
    ],
)
def test_a_mistake_changes_nothing(mistake, message):
    session = session_on()
    session.set({"thunder_days": 40})
    session.undo()
    state, data = session.state, session.site.as_data()
    with pytest.raises(InputError, match=message):
        mistake(session)
    assert session.state is state and session.site.as_data() == data
    assert session.can_redo and not session.can_undo


def test_scenarios_and_the_unsaved_flag():
    session = session_on()
    session.set({"thunder_days": 40})
    session.keep("stormy")
    session.mark_saved()
    session.undo()
    assert session.unsaved
    session.restore("stormy")
    assert session.site.thunder_days == 40 and not session.unsaved and not session.can_redo
    session.open(load_site("morava-110kv"))
    assert not (session.scenarios or session.can_undo or session.unsaved)


@pytest.mark.independent
def test_a_random_session_agrees_with_fresh_assessments_and_undoes_exactly():
    session, rng = session_on(), random.Random(4)
    seen = [session.site.as_data()]
    while len(seen) < 30:
        name, step = rng.choice(["west", "east", "span", "bushing"]), rng.uniform(-3, 3)
        try:
            match rng.randrange(3):
                case 0:
                    session.move(name, by=[step, -step])
                case 1:
                    session.lift(name, by=step)
                case 2:
                    session.switch(name, step > -1)
        except InputError:
            continue
        seen.append(session.site.as_data())
        fresh = assess_site(validate(Site, seen[-1], knowledge=BASIS.knowledge), BASIS)
        assert (fresh.r_d, fresh.acceptable) == (session.assessment.r_d, session.assessment.acceptable)
    assert [session.undo().after.site.as_data() for _ in seen[1:]] == seen[-2::-1]
    assert [session.redo().after.site.as_data() for _ in seen[1:]] == seen[1:]
