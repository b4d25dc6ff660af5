"""Mutation testing of the code on which a verdict depends: python benchmarks/mutation.py GROUP FOLDER.

It needs mutmut, and Linux or macOS. It works on a copy in FOLDER, and prints each mutant that no test noticed.
Running it again on the same folder tries only those mutants, against the tests as they are then.
"""

import json
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parent.parent
# The modules to mutate, and the tests that must notice.
GROUPS = {
    "proof": (
        [f"shielding/egm/{name}" for name in ("arcs", "cells", "parts", "proof", "stroke")],
        ["shielding/test_proof"],
    ),
    "clearance": (
        ["shielding/clearance", "shielding/distance", "shielding/voltage"],
        ["shielding/test_clearance"],
    ),
    "verdict": (
        [
            *("shielding/cover", "shielding/egm/mast_factor", "shielding/egm/survey"),
            *("studies/substation/assessment", "studies/substation/coverage"),
        ],
        [
            "shielding/test_ieee998",
            "shielding/test_closed_forms",
            "studies/substation/test_verdict",
            "studies/substation/test_risk",
        ],
    ),
}
PROPERTY = re.compile(r"^    @((?:cached_)?property)\n(    def (\w+)\(.*\n(?:(?:     .*)?\n)*)", re.MULTILINE)
NOT_NOTICED = (0, 5, 33, None)  # the tests passed, none reached it, or it was not tried
MEMORY_BYTES = 4 << 30  # a mutant may split cubes without end


def undecorated(source: str) -> str:
    """mutmut passes over decorated functions, and most verdicts are properties."""
    source = re.sub(r"(?m)^@lru_cache.*\n", "", source)
    return PROPERTY.sub(r"\2    \3 = \1(\3)\n\n", source)


def main(group: str, folder: Path) -> None:
    modules, tests = GROUPS[group]
    record = folder / "survivors.txt"
    again = record.read_text(encoding="utf-8").split() if record.exists() else []
    for name in ("tests",) if again else ("fuzzyrisk", "knowledge_base", "rules", "tests"):
        shutil.copytree(ROOT / name, folder / name, dirs_exist_ok=True)
    paths = [f"fuzzyrisk/{module}.py" for module in modules]
    for path in [] if again else paths:
        (folder / path).write_text(undecorated((ROOT / path).read_text(encoding="utf-8")), encoding="utf-8")
    for module in [] if again else folder.glob("fuzzyrisk/**/*.py"):
        # A mutant runs in a fork of the clean run, and would find the right answers in its caches.
        source = re.sub(
            r"lru_cache\(maxsize=\w+\)", "lru_cache(maxsize=0)", module.read_text(encoding="utf-8")
        )
        module.write_text(source, encoding="utf-8")
    settings = {
        "source_paths": ["fuzzyrisk"],
        "only_mutate": paths,
        "also_copy": ["knowledge_base", "rules"],
        "pytest_add_cli_args_test_selection": [f"tests/{test}.py" for test in tests],
        "timeout_multiplier": 2,
        # These change only wording, or fail at once for a missing argument.
        "disable_mutation_types": ["string", "argument"],
    }
    lines = [(ROOT / "pyproject.toml").read_text(encoding="utf-8"), "[tool.mutmut]"]
    lines += [f"{key} = {json.dumps(value)}" for key, value in settings.items()]
    (folder / "pyproject.toml").write_text("\n".join(lines), encoding="utf-8")
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    subprocess.run(["mutmut", "run", *again], cwd=folder, check=True, stdout=subprocess.DEVNULL)
    status = outcomes(folder)
    left = [name for name in again or status if status[name] in NOT_NOTICED]
    record.write_text("\n".join(left), encoding="utf-8")
    print(f"{len(left)} of {len(status)} mutants were not noticed. `mutmut show NAME` in {folder} shows one.")
    print(*left, sep="\n")


def outcomes(folder: Path) -> dict[str, int | None]:
    """The exit status of the tests for each mutant."""
    records = (json.loads(path.read_text(encoding="utf-8")) for path in folder.glob("mutants/**/*.meta"))
    return {name: status for record in records for name, status in record["exit_code_by_key"].items()}


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
