"""What the tests of drawings draw with, and how they look at the answer."""

from ezdxf.render import forms

RULES = [{"layer": role.upper(), "as": role} for role in ("box", "conductor", "rod", "wire")]
BOX, ROD, WIRE = ({"layer": layer} for layer in ("BOX", "ROD", "WIRE"))
BUS = {"layer": "CONDUCTOR"}
OUTLINE = [(0, 0), (4, 0), (4, 2), (0, 2)]


def cube(x, y, z):
    return forms.cube(center=False).scale(x, y, z)


def rods(answer):
    """Each rod as (x, y, base, height), in order."""
    found = [each["rod"] for each in answer["site"].get("terminals", ()) if "rod" in each]
    return sorted((*rod["at"], rod.get("base", 0), rod["height"]) for rod in found)


def boxes(answer):
    """Each box as its two corners, in order."""
    return sorted(
        (*each["box"]["min"], *each["box"]["max"]) for each in answer["site"]["equipment"] if "box" in each
    )


def lost(answer):
    """Why each entity that may be equipment was skipped."""
    return [each["reason"] for each in answer["skipped"] if each["may_be_equipment"]]
