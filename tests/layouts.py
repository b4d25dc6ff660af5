"""Small sites for tests, as the plain data of a site file."""

import math

import numpy as np

from fuzzyrisk import load_site
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.studies.substation.coverage import site_method

# A risk that is tolerable at any coverage, so that geometry alone decides.
CALM = {"format": 1, "thunder_days": 30, "tolerable_risk": 0.5}


def make_site(**keys):
    return load_site(CALM | keys)


def survey(**keys):
    site = make_site(**keys)
    return site_method(site, load_knowledge()).survey(site.terminals)


def sphere(radius):
    return {"model": "rolling_sphere", "radius": radius}


def rod(x, y, height, name=None, **more):
    return {"name": name or f"rod {x} {y} {height}", "rod": {"at": [x, y], "height": height}, **more}


def rod_on(base, x, y, height, name=None):
    return {
        "name": name or f"rod {x} {y} {base}-{height}",
        "rod": {"at": [x, y], "height": height, "base": base},
    }


def wire(start, end, sag=0, name=None, **more):
    return {"name": name or f"wire {start} {end}", "wire": {"from": start, "to": end, "sag": sag}, **more}


def point(x, y, z, name=None, **more):
    return {"name": name or f"point {x} {y} {z}", "point": [x, y, z], **more}


def box(low, high, rotation_deg=0, name="box", **more):
    return {"name": name, "box": {"min": low, "max": high, "rotation_deg": rotation_deg}, **more}


def conductor(start, end, sag=0, name="bus", **more):
    return {"name": name, "conductor": {"from": start, "to": end, "sag": sag}, **more}


def random_equipment(random, side, low, high):
    """A point, a turned box and a sagging, sloping conductor within a square."""

    def spot():
        return [*random.uniform(0.2 * side, 0.8 * side, 2).tolist(), random.uniform(low, high)]

    x, y, top = spot()
    width, depth = random.uniform(0.1 * side, 0.3 * side, 2).tolist()
    return [
        point(*spot(), name="point"),
        box([x - width / 2, y - depth / 2, 0], [x + width / 2, y + depth / 2, top], random.uniform(0, 180)),
        conductor(
            [0.15 * side, *spot()[1:]], [0.85 * side, *spot()[1:]], random.uniform(0, 0.4 * min(low, 3))
        ),
    ]


def random_terminals(random, count, side, low, high):
    """Rods and sagging, sloping wires of unequal heights."""
    terminals = []
    for number in range(count):
        x, y, other = random.uniform(0, side, 3).tolist()
        first, second = random.uniform(low, high, 2).tolist()
        if random.random() < 0.5:
            terminals.append(rod(x, y, first, f"t{number}"))
        else:
            ends = (
                ([x, 0, first], [other, side, second])
                if number % 2
                else ([0, y, first], [side, other, second])
            )
            terminals.append(wire(*ends, random.uniform(0, 0.12 * side), f"t{number}"))
    return terminals


def moved(items, degrees, dx, dy):
    """The same pieces or terminals, turned about the origin and then shifted."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))

    def move(p):
        return [cos * p[0] - sin * p[1] + dx, sin * p[0] + cos * p[1] + dy, *p[2:]]

    result = []
    for item in items:
        item = dict(item)
        if "point" in item:
            item["point"] = move(item["point"])
        if "rod" in item:
            item["rod"] = item["rod"] | {"at": move(item["rod"]["at"])}
        for key in {"wire", "conductor"} & item.keys():
            item[key] = item[key] | {"from": move(item[key]["from"]), "to": move(item[key]["to"])}
        if "box" in item:
            low, high = np.array(item["box"]["min"], float), np.array(item["box"]["max"], float)
            shift = move((low + high) / 2) - (low + high) / 2
            turn = item["box"].get("rotation_deg", 0) + degrees
            item["box"] = {
                "min": (low + shift).tolist(),
                "max": (high + shift).tolist(),
                "rotation_deg": turn,
            }
        result.append(item)
    return result
