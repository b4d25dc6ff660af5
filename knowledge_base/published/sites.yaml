# The five substations of Grujić (2016), from their example files to risks, counts and costs. The format is described
# in fuzzyrisk/studies/cases.py.
format: 1
note: >-
  For the five substations, the tolerance is one unit of the last printed digit, since the dissertation often
  truncates. Where a printed cost differs, the dissertation has multiplied R_C + R_W by the whole value, against its
  own eq. 4.17 and 4.18.
cases:
- title: HE Đerdap 1, powerhouse
  source: Grujić (2016), Tables 7.1 and 7.3
  each: {example: djerdap-powerhouse, study: design, symbol: "{what}"}
  columns: [what, expected, tolerance, remark]
  rows:
  - [N_D, 0.14, 0.01]
  - [N_L, 0.028, 0.001]
  - [N_I, 0.056, 0.001]
  - [R_V, 5.62e-8, 1e-10]
  - [R_W, 2.8e-7, 1e-8]
  - [R_B, 5.62e-7, 1e-9]
  - [R_C, 1.4e-6, 1e-7]
  - [R_Z, 2.8e-7, 1e-8]
  - [R_F, 6.2e-7, 1e-8]
  - [R_O, 1.97e-6, 1e-8]
  - [R_I, 2.25e-6, 1e-8, Printed as 2.24e-7.]
  - [R_Dmin, 3.37e-7, 1e-9]
  - [R_Dmax, 3.37e-5, 1e-7]
  - {what: C_limit, json: assessment.risk.C_limit, expected: 0.291, tolerance: 0.001, remark: Printed as 0.2884.}
  - {what: risk_only_count, json: risk_only_count, expected: 3, tolerance: 0}
  - [C_L, 151.74, 0.01, Printed as 219.15.]
  - [C_RL, 1.8, 0.01, Printed as 2.47.]
  - [S, 49.94, 0.01, Printed as 116.68.]

- title: HE Đerdap 1, 400 kV
  source: Grujić (2016), Tables 7.1 and 7.5
  note: The printed results follow from a height of 18.5 m; the table's 34 m is that of the wires.
  each: {example: djerdap-400kv, study: design, symbol: "{what}"}
  columns: [what, expected, tolerance, remark]
  rows:
  - [N_L, 0.05, 0.01]
  - [R_V, 9.78e-8, 1e-10]
  - [R_W, 4.89e-7, 1e-9]
  - [R_B, 1.95e-7, 1e-9]
  - [R_C, 4.89e-7, 1e-9]
  - [R_Z, 1.47e-6, 1e-8, Printed as 1.47e-7.]
  - [R_F, 2.93e-7, 1e-9]
  - [R_O, 2.44e-6, 1e-8, Printed as 2.44e-7.]
  - [R_I, 2.15e-6, 1e-8]
  - [R_Dmin, 5.87e-7, 1e-9]
  - [R_Dmax, 5.87e-5, 1e-7]
  - {what: C_limit, json: assessment.risk.C_limit, expected: 0.13, tolerance: 0.001, remark: Printed as 0.129.}
  - {what: risk_only_count, json: risk_only_count, expected: 8, tolerance: 0}
  - [C_L, 83.11, 0.01]
  - [C_RL, 0.88, 0.01]
  - [S, 12.23, 0.01]

- title: HE Đerdap 1, 110 kV
  source: Grujić (2016), Tables 7.1 and 7.7
  note: The printed R_Dmax is ten times too high. With the right one, the risk is tolerable at any C.
  each: {example: djerdap-110kv, study: design, symbol: "{what}"}
  columns: [what, expected, tolerance, remark]
  rows:
  - [R_V, 1.42e-8, 1e-10]
  - [R_W, 7.1e-8, 1e-10]
  - [R_B, 1.42e-7, 1e-9]
  - [R_C, 3.55e-7, 1e-9]
  - [R_Z, 7.1e-8, 1e-10]
  - [R_F, 1.56e-7, 1e-9]
  - [R_O, 4.97e-7, 1e-9]
  - [R_I, 5.68e-7, 1e-9]
  - [R_Dmin, 8.52e-8, 1e-10]
  - [R_Dmax, 8.52e-6, 1e-8, Printed as 8.52e-5.]
  - {what: C_limit, json: assessment.risk.C_limit, expected: 1, tolerance: 0.001, remark: Printed as 0.106.}
  - {what: risk_only_count, json: risk_only_count, expected: 0, tolerance: 0}
  - [C_L, 9.59, 0.01, Printed as 13.85.]
  - [C_RL, 0.11, 0.01, Printed as 0.16.]
  - [S, -0.52, 0.01, Printed as 3.69.]

- title: TE Morava, 110 kV
  source: Grujić (2016), Tables 7.8 and 7.10
  each: {example: morava-110kv, study: design, symbol: "{what}"}
  columns: [what, expected, tolerance, remark]
  rows:
  - [R_V, 2.05e-8, 1e-10]
  - [R_W, 1.02e-7, 1e-9]
  - [R_B, 2.05e-7, 1e-9, Printed as 2.05e-8.]
  - [R_C, 5.1e-7, 1e-8]
  - [R_F, 2.26e-7, 1e-9, Printed as 6.16e-7.]
  - [R_O, 6.16e-7, 1e-9, Printed as 1.97e-6.]
  - [R_I, 7.19e-7, 1e-9]
  - [R_Dmin, 1.23e-7, 1e-9]
  - [R_Dmax, 1.23e-5, 1e-7]
  - {what: C_limit, json: assessment.risk.C_limit, expected: 0.856, tolerance: 0.001, remark: Printed as 0.857.}
  - {what: risk_only_count, json: risk_only_count, expected: 3, tolerance: 0}
  - [C_L, 12.32, 0.01, Printed as 18.48.]
  - [C_RL, 0.15, 0.01, Printed as 0.21.]
  - [S, -2.83, 0.01, Printed as 3.27.]

- title: HE Bistrica, 220 kV
  source: Grujić (2016), Tables 7.11 and 7.13
  each: {example: bistrica-220kv, study: design, symbol: "{what}"}
  columns: [what, expected, tolerance, remark]
  rows:
  - [N_D, 0.368, 0.001]
  - [N_L, 0.074, 0.001]
  - [N_I, 0.0368, 0.0001]
  - [R_V, 1.47e-7, 1e-9]
  - [R_W, 7.36e-7, 1e-9]
  - [R_B, 1.47e-6, 1e-8]
  - [R_C, 3.68e-6, 1e-8]
  - [R_F, 1.62e-6, 1e-8]
  - [R_O, 4.41e-6, 1e-8]
  - [R_I, 5.15e-6, 1e-8]
  - [R_Dmin, 8.84e-7, 1e-9, Printed as 8.83e-7.]
  - [R_Dmax, 8.84e-5, 1e-7, Printed as 8.83e-5.]
  - {what: C_limit, json: assessment.risk.C_limit, expected: 0.1005, tolerance: 0.0001}
  - {what: risk_only_count, json: risk_only_count, expected: 6, tolerance: 0}
  - [C_L, 35.34, 0.01, Printed as 53.]
  - [C_RL, 0.43, 0.01, Printed as 0.6.]
  - [S, 19.91, 0.01, Printed as 37.4.]

- title: The floor of the fuzzy risk
  source: recomputed from Grujić (2016), Tables 4.17 and 7.1
  each: {example: bistrica-220kv}
  rows:
  - {what: Place of R_D in its range at C = 0, json: risk, function: place_in_range, expected: 0.094, tolerance: 0.001}
  - {what: R_Dmax above which level I fails 1e-5, json: risk, function: largest_tolerable_bound, with: {limit: 1e-5},
     expected: 9.67e-5, tolerance: 1e-7}
  - {what: R_Dmax of Đerdap 400 kV with H = 34 m, example: djerdap-400kv, set: {size.height: 34}, symbol: R_Dmax,
     expected: 0.000106, tolerance: 1e-6}
