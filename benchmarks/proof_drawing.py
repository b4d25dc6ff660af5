"""Draw docs/images/proof.png, a section through the proof's own cubes: python benchmarks/proof_drawing.py"""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

import fuzzyrisk
from fuzzyrisk.io.knowledge import load_knowledge
from fuzzyrisk.shielding.egm.arcs import Arcs
from fuzzyrisk.shielding.egm.cells import Cells
from fuzzyrisk.shielding.egm.parts import Parts
from fuzzyrisk.shielding.egm.proof import TOUCHING_M, fine_half, prove
from fuzzyrisk.studies.substation.coverage import site_method

SITE = {
    "format": 1,
    "thunder_days": 30,
    "shielding": {"radius": 10},
    "equipment": [{"name": "transformer", "box": {"min": [-3, -2, 0], "max": [3, 2, 7.7]}}],
    "terminals": [{"name": f"wire {x}", "wire": {"from": [x, -40, 14], "to": [x, 40, 14]}} for x in (-9, 9)],
}
CAPTURED, OUT_OF_REACH, BLUE, ORANGE = "#c6dbef", "#fdf0d5", "#08519c", "#c2410c"


def dropped_cubes(arcs: Arcs, parts: Parts) -> Iterator[tuple[float, float, float, str]]:
    """x, z, half side and colour of each dropped cube that the plane y = 0 cuts."""
    cells = Cells.around(arcs, parts, 0, fine_half(arcs, parts))
    while len(cells):
        eighths = cells.split()
        cut = eighths.where(abs(eighths.centres[1]) <= eighths.half)
        uncaptured, _ = cut.uncaptured(arcs)
        cells = uncaptured.with_parts(uncaptured.gaps(parts)[1] <= TOUCHING_M)
        every, left, still_open = ({(x, z) for x, _, z in c.centres.T} for c in (cut, uncaptured, cells))
        yield from ((*at, cut.half, CAPTURED) for at in sorted(every - left))
        yield from ((*at, cut.half, OUT_OF_REACH) for at in sorted(left - still_open))


def main() -> None:
    site = fuzzyrisk.load_site(SITE)
    [stroke] = site_method(site, load_knowledge()).strokes
    arcs, parts = Arcs(site.terminals, stroke), Parts(site.equipment, stroke)
    proof = prove(arcs, parts)
    figure = Figure(figsize=(9, 7.2), layout="constrained")
    axes = figure.subplots()
    for x, z, half, colour in dropped_cubes(arcs, parts):
        axes.add_patch(Rectangle((x - half, z - half), 2 * half, 2 * half, fc=colour, ec="0.5", lw=0.5))

    x, z = np.meshgrid(np.linspace(-21, 21, 421), np.linspace(0, 32, 321))
    points = np.array([x.ravel(), 0 * x.ravel(), z.ravel()])
    offset, radius = arcs.balls(points[:, None], np.arange(len(arcs))[:, None])
    for beyond in np.linalg.norm(offset, axis=0) - radius:
        axes.contour(x, z, beyond.reshape(x.shape), [0], colors=BLUE)
    axes.contour(x, z, parts.nearest(points, 0)[0].reshape(x.shape), [0], colors=ORANGE)
    axes.axhline(stroke.floor_m, color="black", ls="--")
    box = site.equipment[0].box
    axes.add_patch(Rectangle(box.min[::2], 2 * box.half_size[0], box.max[2], color=ORANGE))
    axes.text(0, box.max[2] / 2, "equipment", color="white", ha="center")
    for terminal in site.terminals:
        x, _, z = terminal.wire.start
        axes.plot(x, z, "o", color=BLUE)
        axes.text(x, z - 1.4, "shield wire", color=BLUE, ha="center")
    leader = proof.leaders[::2, 0]
    axes.plot(*leader, "k*", markersize=10)
    label = f"nearest free position: the margin is {proof.margins_m[0]:.2f} m"
    axes.annotate(label, leader, (0, 27), ha="center", arrowprops={"arrowstyle": "->"})

    axes.set(xlim=(-21, 29), ylim=(0, 32), aspect="equal", xlabel="x, m", ylabel="z, m")
    legend = {
        "reach of the terminals, $r_s$": Line2D([], [], color=BLUE),
        "reach of the equipment, $r_c$": Line2D([], [], color=ORANGE),
        "the floor, $r_g$": Line2D([], [], color="black", ls="--"),
        "cube dropped: one terminal captures all of it": Patch(fc=CAPTURED, ec="0.5"),
        "cube dropped: all of it is out of the equipment's reach": Patch(fc=OUT_OF_REACH, ec="0.5"),
    }
    figure.legend(legend.values(), legend.keys(), loc="outside lower center", ncols=2, frameon=False)
    figure.savefig(Path(__file__).parents[1] / "docs/images/proof.png", dpi=120, bbox_inches="tight")


if __name__ == "__main__":
    main()
