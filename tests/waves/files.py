"""Small line and entrance files for tests."""

import yaml

BARE_TOWER = {"phases": {"at": [[-4, 15], [0, 15], [4, 15]], "impedance_ohm": 400}}
LINE = {
    "format": 1,
    "name": "Test line",
    "voltage_kv": 110,
    "flash_density": 3,
    "span": 150,
    "footing_ohm": 15,
    "tower": "single-110kv",
    "insulation": {"withstand_kv": 550},
}
APPROACH = {
    "enters_at": "gantry",
    "tower": BARE_TOWER,
    "footing_ohm": 10,
    "insulation": {"withstand_kv": 550},
    "towers": [{"span": 100}],
}
ENTRANCE = {
    "format": 1,
    "name": "Test entrance",
    "voltage_kv": 110,
    "flash_density": 3,
    "line": APPROACH,
    "connections": [{"from": "gantry", "to": "tee", "length": 60}, {"from": "tee", "to": "end", "length": 6}],
    "equipment": [{"name": "transformer", "at": "end", "capacitance_nf": 2, "withstand_kv": 550}],
}


def arrester(at, **changes):
    return {"name": at, "at": at, "lead": 6, "type": "zno-96", **changes}


def written(folder, base, **changes):
    path = folder / "study.yaml"
    path.write_text(yaml.safe_dump({**base, **changes}, sort_keys=False), encoding="utf-8")
    return path
