# The three worked cases of IEC 62305-2, each as one secondary source gives it. The format is described in
# fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: Country house
  source: IEC 62305-2:2010, through one secondary source
  note: Risks are in units of 1e-5 a year. Each figure must agree to its last printed digit, or within 0.1 %.
  each: {example: country-house, scale: 1e5}
  columns: [what, json, expected, tolerance]
  rows:
  - [R_B, editions.2010.R1.components.R_B, 0.103, 0.1 % or 0.0005]
  - [R_V, editions.2010.R1.components.R_V, 2.4, 0.1 % or 0.005]
  - [R1, editions.2010.R1.value, 2.51, 0.1 % or 0.005]

- title: House
  source: IEC 62305-2:2024, through one secondary source
  note: Risks are in units of 1e-5 a year. Each figure must agree to its last printed digit, or within 0.1 %.
  each: {example: house-2024, scale: 1e5, tolerance: 0.1 % or 0.0005}
  columns: [what, json, expected, set]
  rows:
  - [R_B, editions.2024.R.components.R_B, 0.062]
  - [R_U, editions.2024.R.components.R_U, 0.003]
  - [R_V, editions.2024.R.components.R_V, 1.728]
  - [R, editions.2024.R.value, 1.793]
  - [R with P_EB = 0.05, editions.2024.R.value, 0.149, {bonding: IV}]

- title: Office
  source: IEC 62305-2:2024, through one secondary source
  note: Risks are in units of 1e-5 a year. Each figure must agree to its last printed digit, or within 0.1 %.
  each: {example: office-2024, scale: 1e5, tolerance: 0.1 % or 0.0005}
  columns: [what, json, expected, set]
  rows:
  - ["R, outside", editions.2024.R.zones.outside.value, 0.002]
  - ["R, outside, protected", editions.2024.R.zones.outside.value, 0,
     &protected {lps: II, bonding: II, systems.power.surge_protection: II, systems.telecom.surge_protection: II}]
  - ["R, roof", editions.2024.R.zones.roof.value, 2.259]
  - ["R, roof, protected", editions.2024.R.zones.roof.value, 0.113, *protected]
  - ["R, zone 3", editions.2024.R.zones.zone 3.value, 6.526]
  - ["R, zone 3, protected", editions.2024.R.zones.zone 3.value, 0.592, *protected]
  - ["R, zone 4", editions.2024.R.zones.zone 4.value, 0.202]
  - ["R, zone 4, protected", editions.2024.R.zones.zone 4.value, 0.018, *protected]
  - ["R, zone 5", editions.2024.R.zones.zone 5.value, 0.156]
  - ["R, zone 5, protected", editions.2024.R.zones.zone 5.value, 0.014, *protected]
  - {what: F inside, json: editions.2024.F.value, scale: 1, expected: 0.584}
  - {what: "F inside, protected", json: editions.2024.F.value, scale: 1, expected: 0.014, set: *protected}
