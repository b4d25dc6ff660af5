# Striking distances, the widths of zones from the general proof in three dimensions, and known least costs. The
# format is described in fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: Striking distances at 5 kA, m
  source: Grujić (2016), Table 2.3
  each:
    inline:
      format: 1
      flash_density: 1
      surroundings: isolated
      protection_level: I
      size: {length: 10, width: 10, height: 10}
      shielding: {model: love, current_ka: 5}
      equipment: [{name: probe, point: [0, 0, 10]}]
    set: {shielding.model: "{what}"}
    symbol: r_s
    tolerance: 0.01
  columns: [what, expected, remark]
  rows:
  - [darveniza, 25.62, Printed as 15.66.]
  - [love, 28.47]
  - [whitehead, 27.49, Printed as 27.63.]
  - [ieee1995, 22.77]
  - [suzuki, 11.58]

- title: Width of the zone by Young, m
  source: Grujić (2016), Table 6.1
  note: "Each width is found by bisection: a point is moved out until its protection can no longer be proved."
  each: {what: "{model}, {current_ka} kA, {top} m {kind}, at {z} m", function: zone_width, tolerance: 0.01}
  columns: [model, current_ka, top, kind, z, expected]
  rows:
  - [young, 33, 22, rod, 0, 57.25]
  - [young, 33, 22, rod, 2, 39.18]
  - [young, 33, 22, wire, 0, 57.25]
  - [young, 33, 22, wire, 2, 39.18]

- title: Width of the zone by four models, m
  source: Grujić (2016), Table 6.2
  note: "Each width is found by bisection: a point is moved out until its protection can no longer be proved."
  each: {what: "{model}, {current_ka} kA, {top} m {kind}, at {z} m", function: zone_width, tolerance: 0.01}
  columns: [model, current_ka, top, kind, z, expected]
  rows:
  - [young, 33, 22, rod, 0, 57.25]
  - [young, 33, 22, rod, 2, 39.18]
  - [young, 33, 25, wire, 0, 61.06]
  - [young, 33, 25, wire, 2, 42.98]
  - [love, 33, 22, rod, 0, 61.54]
  - [love, 33, 22, rod, 2, 41.93]
  - [love, 33, 25, wire, 0, 65.02]
  - [love, 33, 25, wire, 2, 45.42]
  - [cigre, 33, 22, rod, 0, 63.07]
  - [cigre, 33, 22, rod, 2, 44.41]
  - [cigre, 33, 25, wire, 0, 69.43]
  - [cigre, 33, 25, wire, 2, 50.76]
  - [ieee1995, 33, 22, rod, 0, 54.15]
  - [ieee1995, 33, 22, rod, 2, 36.64]
  - [ieee1995, 33, 25, wire, 0, 57.07]
  - [ieee1995, 33, 25, wire, 2, 39.56]

- title: Width of the zone by current, m
  source: Grujić (2016), Table 6.3
  note: "Each width is found by bisection: a point is moved out until its protection can no longer be proved."
  each: {what: "{model}, {current_ka} kA, {top} m {kind}, at {z} m", function: zone_width, tolerance: 0.01}
  columns: [model, current_ka, top, kind, z, expected]
  rows:
  - [love, 5, 22, rod, 0, 27.73]
  - [love, 5, 22, rod, 2, 17.24]
  - [love, 5, 22, wire, 0, 27.73]
  - [love, 5, 22, wire, 2, 17.24]
  - [love, 33, 22, rod, 0, 61.54]
  - [love, 33, 22, rod, 2, 41.93]
  - [love, 33, 22, wire, 0, 61.54]
  - [love, 33, 22, wire, 2, 41.93]
  - [love, 121, 22, rod, 0, 97.23]
  - [love, 121, 22, rod, 2, 67.24]
  - [love, 121, 22, wire, 0, 97.23]
  - [love, 121, 22, wire, 2, 67.24]

- title: Least costs of the illustrative yards
  source: a separate brute-force calculation; not published
  each: {study: design, tolerance: 0}
  columns: [what, example, json, expected, set]
  rows:
  - ["yard-110kv: cost", yard-110kv, cost, 5]
  - ["yard-110kv: lower bound", yard-110kv, lower_bound, 5]
  - ["yard-110kv, Young at 33 kA: cost", yard-110kv, cost, 3, &young {shielding: {model: young, current_ka: 33}}]
  - ["yard-110kv, Young at 33 kA: lower bound", yard-110kv, lower_bound, 3, *young]
  - ["yard-220kv: cost", yard-220kv, cost, 36000]
  - ["yard-220kv: lower bound", yard-220kv, lower_bound, 36000]
  - ["yard-400kv: cost", yard-400kv, cost, 248688]
  - ["yard-400kv: lower bound", yard-400kv, lower_bound, 248688]
