# Overhead lines, after the textbook "Rizik kvara izolacije" and line practice. The format is described in
# fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: Quick estimates for a 35 kV line, per 100 km a year
  source: Rizik kvara izolacije, section 8.8
  each: {flags: {quick: true}}
  rows:
  - {what: "No shield wire: chance of flashover", example: line-35kv-bare, symbol: P_direct,
     expected: 0.948, tolerance: 0.0005, remark: Printed as 0.94.}
  - {what: "No shield wire: flashovers", example: line-35kv-bare, symbol: N_shielding_failure_quick,
     expected: 23.98, tolerance: 0.005, remark: Printed as 23.8.}
  - {what: "Chance of flashover, strike to a tower", example: line-35kv-shielded, symbol: P_ps,
     expected: 0.795, tolerance: 0.0005}
  - {what: "Chance of flashover, strike in a span", example: line-35kv-shielded, symbol: P_pr,
     expected: 0.516, tolerance: 0.0005}
  - {what: Back flashovers, example: line-35kv-shielded, json: estimate.flashovers.back_flashover,
     expected: 17.46, tolerance: 0.005}
  - {what: Back flashovers with 5 Ω, example: line-35kv-5-ohm, json: estimate.flashovers.back_flashover,
     expected: 9.6, tolerance: 0.005, remark: Printed as 9.4.}
  - {what: Back flashovers on 11 m towers, example: line-35kv-11m, json: estimate.flashovers.back_flashover,
     expected: 10.55, tolerance: 0.005, remark: "It needs 6.6 µH, which is not stated."}
  - {what: Induced flashovers, example: line-35kv-bare, symbol: N_induced_quick,
     expected: 20.24, tolerance: 0.005, remark: "Printed as 7.2: eq. 8.98 lacks N_g."}

- title: The dangerous region and the place of the strike
  source: Rizik kvara izolacije, eq. 8.3 and 8.30, Tables 8.1 and 8.4
  rows:
  - {what: Probability of I/118.75 + S/102.4 > 1, function: region_probability,
     with: {current_ka: 118.75, steepness_ka_per_us: 102.4}, expected: 0.053463, tolerance: 5e-7,
     remark: "Not printed: a separate integration. Eq. 8.13, 8.17, 8.18, 8.24, 8.41 and 8.43 are misprinted."}
  - {what: "Back flashovers per 100 km, from the printed probabilities", function: flashovers_per_100km,
     with: {probabilities: [0.00518, 0.0011, 9.2e-5, 0.0011, 0.00518], strikes_per_100km: 64.4, tower_factor: 1.3},
     expected: 0.1453, tolerance: 5e-5, remark: The table's last column and its sum are 100 times too high.}

- title: Towers
  source: Line practice, through one secondary source
  rows:
  - what: Largest current past a wire at 30 m to a phase at 26 m and 25°, kA
    example: line-400kv  # Any line will do, since its tower is replaced.
    flags: {quick: true}
    set:
      tower: {shield_wires: {at: [[0, 30]]}, phases: {at: [[-1.86523063, 26], [0, 20], [1.86523063, 26]]}}
      lightning.striking_distance: brown_whitehead
      assumed: null
    json: largest_penetrating_ka
    expected: 16.63
    tolerance: 1 %
    remark: The usual formula neglects the conductors' spacing; our geometry does not.
  - {what: "Conical tower of 25 m and radius 2 m, Ω", function: tower_impedance,
     with: {phases: {at: [[-3, 25], [0, 25], [3, 25]]}, base_radius: 2}, expected: 172.5, tolerance: 0.05}

- title: A 400 kV line by travelling waves
  source: Rizik kvara izolacije, section 8.9
  note: >-
    The source's volt-time curve is not available, and it does not say whether the operating voltage was included; we
    include it. The example `line-400kv` lists our assumptions, which were fixed before the first run. Only the number
    of flashes is judged, and the other differences are reported.
  each: {example: line-400kv, tolerance: none}
  columns: [what, json, expected]
  rows:
  - {what: Flashes per 100 km, json: simulation.flashes,
     expected: 64.4, tolerance: 0.05, remark: The 77 of eq. 8.102 is for 40 m towers.}
  - [Back flashovers per 100 km, simulation.flashovers.back_flashover, 0.145]
  - ["Chance of flashover, strike at a tower", "strikes[span_share=0].probability", 0.00518]
  - ["Chance of flashover, strike at a quarter of the span", "strikes[span_share=0.25].probability", 0.0011]
  - ["Chance of flashover, strike at mid-span", "strikes[span_share=0.5].probability", 9.2e-5]
  - {what: "Chance of a shielding failure that flashes over, 40 m towers", function: shielding_failure_chance,
     example: "", with: {line: line-400kv, height: 40},
     expected: 0.0196, remark: "It gives 1.51 a year (eq. 8.112), where Table 8.6 has 0.09 for nearly the same line."}
