# The widths of TP-25's zones, from the general proof. The format is described in fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: Width of the zone by TP-25, m
  source: Grujić (2016), Table 6.1
  note: "Each width is found by bisection: a point is moved out until its protection can no longer be proved."
  each: {what: "{top} m {kind}, at {z} m", function: zone_width, with: {model: tp25}, tolerance: 0.01}
  columns: [top, kind, z, expected]
  rows:
  - [22, rod, 0, 35.2]
  - [22, rod, 2, 29.33]
  - [22, wire, 0, 17.6]
  - [22, wire, 2, 14.67]
