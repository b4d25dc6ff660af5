# Strike rates against the closed form for a long line, and the figures of IEEE 998. The format is described in
# fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: "What gets through: one long wire and conductor"
  source: Brown and Whitehead (one secondary source), and the closed form of the exposed width
  note: >-
    A wire at 30 m shields a phase at 26 m at 25°, with N_g = 1. The rates are not published: they are the exposed
    width integrated over eq. 2.9 of Grujić (2016). Above 16.5 kA the strip is a few millimetres wide.
  # The phase lies 4 m × tan 25° to one side of the wire.
  # The middle 500 m are far from both ends, and are scaled to 100 km. At 440 Ω, each 200 kV of BIL withstands 1 kA.
  each:
    inline:
      format: 1
      flash_density: 1
      surroundings: isolated
      protection_level: I
      size: {length: 1500, width: 10, height: 30}
      shielding: {model: brown_whitehead, bil_kv: 1000, surge_impedance_ohm: 440}
      terminals: [{name: wire, wire: {from: [0, 0, 30], to: [1500, 0, 30]}}]
      equipment:
      - {name: start, conductor: {from: [0, 1.86523063, 26], to: [500, 1.86523063, 26]}}
      - {name: middle, conductor: {from: [500, 1.86523063, 26], to: [1000, 1.86523063, 26]}}
      - {name: end, conductor: {from: [1000, 1.86523063, 26], to: [1500, 1.86523063, 26]}}
    flags: {strikes: true}
    json: strikes.pieces.middle.damaging_per_year
    scale: 200
    expected_from: {function: long_line_strikes}
    with: {wire: 30, phase: 26, angle_deg: 25}
    tolerance: 2 %
  columns: [what, above_ka, set]
  rows:
  - {what: "Largest penetrating current, kA", json: strikes.pieces.middle.max_current_ka, scale: 1,
     expected: 16.63, tolerance: 1 %}
  - {what: Strikes per 100 km a year, json: strikes.pieces.middle.strikes_per_year, with: {above_ka: 0}}
  - ["Of these, above 5 kA", 5]
  - ["Of these, above 10 kA", 10, {shielding.bil_kv: 2000}]
  - ["Of these, above 16.5 kA", 16.5, {shielding.bil_kv: 3300}]

- title: "IEEE 998: the design current of a bus"
  source: IEEE 998 (commonly quoted figures, not confirmed against the standard)
  note: The bus is 4.5 in across. That is stated for the first case, and assumed for the second.
  each:
    inline:
      format: 1
      flash_density: 1
      surroundings: isolated
      protection_level: I
      units: ft
      size: {length: 60, width: 30, height: 55}
      shielding: {model: ieee998, bil_kv: 350, bus_radius: 0.1875}
      equipment: [{name: bus, conductor: {from: [0, 0, 14], to: [60, 0, 14]}}]
    tolerance: 1 %
  columns: [what, symbol, expected, set]
  rows:
  - ["350 kV, 14 ft: surge impedance, Ω", "Z_s[bus]", 300]
  - ["350 kV, 14 ft: allowable current, kA", "I_s[bus]", 2.57]
  - {what: "350 kV, 14 ft: striking distance to a wire, ft", symbol: r_s, scale: 3.280839895, expected: 48.4}
  - ["1800 kV, 55 ft: surge impedance, Ω", "Z_s[bus]", 336,
     &high {shielding.bil_kv: 1800, equipment.bus.conductor: {from: [0, 0, 55], to: [60, 0, 55]}}]
  - ["1800 kV, 55 ft: allowable current, kA", "I_s[bus]", 11.8, *high]

- title: "IEEE 998: the zone of one mast"
  source: IEEE 998, through one secondary source
  note: >-
    One mast of 100 ft protects equipment 55 ft high out to 26.8 ft, for 11.8 kA. The reach is found by bisection, as
    for the zones above. The current is quoted to three figures, which leaves the reach uncertain by 0.1 ft. The second
    row derives the current from the 1800 kV bus of the previous table.
  each: {function: mast_reach_ft, with: {model: ieee998, mast_ft: 100, z_ft: 55}, expected: 26.8, tolerance: 0.1}
  rows:
  - {what: "Reach for 11.8 kA, ft", with: {current_ka: 11.8}}
  - {what: "Reach for a BIL of 1800 kV and 336 Ω, ft", with: {bil_kv: 1800, surge_impedance_ohm: 336}}
