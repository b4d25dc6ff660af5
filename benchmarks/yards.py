"""Sites for the benchmarks, made from the shipped 400 kV yard."""

from fuzzyrisk.studies.substation.files import load_site

BAY_M = 25


def long_yard(bays: int) -> dict:
    """yard-400kv with any number of its bays in a row. Each bus runs the whole length."""
    site = load_site("yard-400kv").as_data()
    bay = [piece for piece in site["equipment"] if piece["name"].startswith("bay1-")]
    buses = [piece for piece in site["equipment"] if "conductor" in piece]
    portal = site["candidates"][:10]
    for bus in buses:
        bus["conductor"]["to"][0] = bays * BAY_M - 2.5
    site["name"] = f"Illustrative 400 kV yard of {bays} bays"
    site["size"]["length"] = bays * BAY_M
    site["tolerable_risk"] = 1e-5 * bays / 8  # the same limit for each bay
    site["equipment"] = [_moved(piece, number) for number in range(bays) for piece in bay] + buses
    site["candidates"] = [_moved(element, number) for number in range(bays + 1) for element in portal]
    return site


def _moved(item: dict, bays: int) -> dict:
    def shifted(shape: dict) -> dict:
        return {k: [v[0] + bays * BAY_M, *v[1:]] if isinstance(v, list) else v for k, v in shape.items()}

    moved = {key: shifted(value) if isinstance(value, dict) else value for key, value in item.items()}
    return moved | {"name": f"{item['name']}.{bays}"}
