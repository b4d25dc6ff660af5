"""Buildings for the tests, and the standard's formulae written again in plain floats."""

import math
import random

from fuzzyrisk.core.model import validate
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.building.model import Building
from fuzzyrisk.studies.building.study import study

SHED = {
    "format": 1,
    "name": "Shed",
    "flash_density": 4,
    "size": {"length": 20, "width": 10, "height": 5},
    "losses": {"life": "industrial", "service": "power", "economic": "industrial", "category": "high"},
    "lines": [{"name": "mains", "kind": "power", "sections": [{"length": 1000}]}],
    "systems": [{"name": "supply", "line": "mains", "withstand_kv": 2.5}],
    "zones": [{"name": "room", "fire_risk": "ordinary"}],
}


def built(data):
    return validate(Building, data, knowledge=load_knowledge())


def studied(data=SHED, **changes):
    return study(built(data | changes), load_knowledge())


def risks(data=SHED, **changes):
    return {risk.name: risk for each in studied(data, **changes).assessments for risk in each.risks}


LPS = {"none": 1, "IV": 0.2, "III": 0.1, "II": 0.05, "I": 0.02}
SPD = {"none": 1, "III": 0.05, "II": 0.02, "I": 0.01}
FIRE = {"none": 1, "manual": 0.5, "automatic": 0.2}
WIRING = {"no_care": 1, "large_loops_avoided": 0.2, "loops_avoided": 0.01}
P_LD = {0.5: {1.5: 0.4, 2.5: 0.2, 6: 0.02}, 3: {1.5: 0.8, 2.5: 0.6, 6: 0.1}, 12: {1.5: 1, 2.5: 0.95, 6: 0.8}}
P_LI = {"power": {1.5: 0.6, 2.5: 0.3, 6: 0.1}, "telecom": {1.5: 0.5, 2.5: 0.2, 6: 0.04}}


def random_building(seed, zones=2, systems=2):
    """Every key is given, so that `by_hand` needs no defaults."""
    pick = random.Random(seed)

    def size():
        return {"length": pick.uniform(8, 50), "width": pick.uniform(8, 30), "height": pick.uniform(3, 20)}

    def section():
        shields = [{"shield": "none"}, {"shield": "bonded", "shield_ohm_per_km": pick.choice(list(P_LD))}]
        return pick.choice(shields) | {
            "length": pick.uniform(50, 700),
            "installation": pick.choice(["aerial", "buried"]),
            "environment": pick.choice([1, 0.5, 0.1]),
            "transformer": pick.random() < 0.5,
        }

    def prices(levels, most):
        return {level: pick.randint(1, most) for level in list(levels)[1:]}

    lines = [
        {"name": f"line {n}", "kind": pick.choice(list(P_LI)), "sections": [section(), section()]}
        | ({"adjacent": {"size": size(), "surroundings": 0.5}} if pick.random() < 0.5 else {})
        for n in range(max(1, systems - seed % 2))
    ]
    return SHED | {
        "flash_density": pick.uniform(0.3, 5),
        "size": size(),
        "surroundings": pick.choice([0.25, 0.5, 1]),
        "construction": pick.choice(["masonry", "continuous_frame"]),
        "lps": pick.choice(["none", "none", "IV"]),
        "bonding": pick.choice(["none", "none", "III"]),
        "shield_mesh": pick.uniform(2, 12),
        "storm_warning": pick.choice([1, 0.5]),
        "lines": lines,
        "systems": [
            {
                "name": f"system {n}",
                "line": lines[n % len(lines)]["name"],
                "withstand_kv": pick.choice([1.5, 2.5, 6]),
                "wiring": pick.choice(list(WIRING)),
                "surge_protection": pick.choice(["none", "none", "III"]),
                "prices": prices(SPD, 40),
            }
            for n in range(systems)
        ],
        "zones": [
            {
                "name": f"zone {n}",
                "people": pick.randint(1, 9),
                "hours": pick.uniform(100, 8760),
                "floor": pick.choice([1e-2, 1e-4]),
                "fire_risk": pick.choice([1e-3, 1e-2, 0.03]),
                "fire_provisions": pick.choice(["none", "none", "manual"]),
                "hazard": pick.choice([1, 5, 10]),
                "life_critical": pick.random() < 0.1,
                "service_share": 1 / zones,
                "values": {key: pick.uniform(1, 9) for key in ("building", "contents", "equipment")},
                "prices": prices(FIRE, 20),
            }
            for n in range(zones)
        ],
        "prices": {"lps": prices(LPS, 100), "bonding": prices(SPD, 30)},
    }


def by_hand(data, lps, bonding, protectors, provisions):
    """Each check's value, keyed by its name and zone, with the given levels of the measures."""
    found = {("R1", ""): 0, ("R2", ""): 0, ("R4", ""): 0}
    framed = data["construction"] == "continuous_frame"
    earthed = framed or lps != "none"
    people = sum(zone["people"] for zone in data["zones"])
    worth = sum(sum(zone["values"].values()) for zone in data["zones"])
    (n_d, n_l, old), (n_d24, n_l24, new) = (_events(data, year, protectors, earthed) for year in (2010, 2024))
    for zone, provision in zip(data["zones"], provisions, strict=True):
        r_p, r_f, present = FIRE[provision], zone["fire_risk"], zone["hours"] / 8760
        entering = n_d * LPS[lps] + n_l * SPD[bonding]
        fires = entering * r_p * r_f
        life = (
            entering * zone["floor"] * 0.01
            + fires * zone["hazard"] * 0.02
            + zone["life_critical"] * old * 0.01
        )
        found["R1", ""] += life * present * zone["people"] / people
        found["R2", ""] += (fires * 0.1 + old * 0.01) * zone["service_share"]
        found["R4", ""] += (
            fires * 0.5 * sum(zone["values"].values()) + old * 0.01 * zone["values"]["equipment"]
        ) / worth
        p_b = (0.5 if framed and lps == "none" else LPS[lps]) * (r_p if earthed else 1)
        fires = (n_d24 * p_b + n_l24 * SPD[bonding] * data["storm_warning"] * r_p) * r_f
        shocks = (n_d24 * LPS[lps] + n_l24 * SPD[bonding]) * data["storm_warning"] * zone["floor"]
        found["R", zone["name"]] = (
            shocks * present * 0.01
            + fires * 0.1 * (present + 1)
            + zone["life_critical"] * new * present * 1e-3
        )
        found["F", zone["name"]] = new
    return found


def _area(size):
    length, width, height = size["length"], size["width"], size["height"]
    return (length + 6 * height) * (width + 6 * height) - (36 - 9 * math.pi) * height**2


def _events(data, year, protectors, earthed):
    """N_D, the lines' harmful surges, and the failures of systems."""
    flashes = data["flash_density"] * 1e-6
    strikes = flashes * (2 if year == 2024 else 1)
    systems = [(system, SPD[level]) for system, level in zip(data["systems"], protectors, strict=True)]
    reach = 350 / min(system["withstand_kv"] for system, _ in systems) if year == 2024 else 500
    n_d = strikes * _area(data["size"]) * data["surroundings"]
    n_m = flashes * (2 * reach * (data["size"]["length"] + data["size"]["width"]) + math.pi * reach**2)
    k_s1 = min(0.12 * data["shield_mesh"], 1)
    p_c = 1 - math.prod(1 - (spd if earthed else 1) for _, spd in systems)
    p_m = 1 - math.prod(
        1 - spd * (k_s1 * WIRING[system["wiring"]] / (system["withstand_kv"] if year == 2010 else 1)) ** 2
        for system, spd in systems
    )
    surges = on_lines = 0
    for line in data["lines"]:
        fed = [
            (*_line_events(line, system["withstand_kv"], year, flashes, strikes), spd)
            for system, spd in systems
            if system["line"] == line["name"]
        ]
        surges += max(direct for direct, _, _ in fed)
        on_lines += max(direct * spd for direct, _, spd in fed) + max(near * spd for _, near, spd in fed)
    return n_d, surges, n_d * p_c + n_m * p_m + on_lines * (data["storm_warning"] if year == 2024 else 1)


def _line_events(line, kv, year, flashes, strikes):
    direct = near = worst = 0
    for section in line["sections"]:
        laid = 1 if section["installation"] == "aerial" else {2010: 0.5, 2024: 0.3}[year]
        length = section["length"] * laid * section["environment"] * (0.2 if section["transformer"] else 1)
        p_ld = P_LD[section["shield_ohm_per_km"]][kv] if section["shield"] == "bonded" else 1
        direct, worst = direct + strikes * 40 * length * p_ld, max(worst, p_ld)
        if section["shield"] == "none":
            near += flashes * 4000 * length * (P_LI[line["kind"]][kv] if year == 2010 else kv**-1.8)
    if "adjacent" in line:
        direct += strikes * _area(line["adjacent"]["size"]) * 0.5 * worst
    return direct, near
