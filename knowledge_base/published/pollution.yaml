# The worked example of pollution flashover at the Zabrze test station. The format is described in
# fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: "Pollution: unreliability of one LPg 75/17"
  source: '"Próba oceny zawodności zabrudzeniowej izolacji wysokiego napięcia", section 4'
  note: The first four expected values are eq. 3 and 4 recomputed from the mean times, with months of 730 h.
  each: {example: zabrze-mean-times, scale: 100, tolerance: 0.05}
  columns: [what, json, expected, remark]
  rows:
  - ["Season 1, %", seasons.0.unreliability, 59.4, Printed 59.2.]
  - ["Season 2, %", seasons.1.unreliability, 55.8, Printed 55.6.]
  - ["Season 3, %", seasons.2.unreliability, 52.6,
     "Printed 63.2, which needs a mean time of 1.94 months, not the printed 2.6."]
  - ["Year, %", observed.yearly_unreliability, 91.5, Printed 93.3.]
  - {what: "Year from the printed seasons, %", example: zabrze-110kv, json: observed.yearly_unreliability,
     expected: 93.3}

- title: "Pollution: creepage for a target risk, recomputed"
  source: '"Próba oceny zawodności zabrudzeniowej izolacji wysokiego napięcia", section 4'
  note: The expected creepages were recomputed separately from the paper's printed seasonal unreliabilities.
  each:
    example: zabrze-110kv
    what: cm/kV for {risk} a year, deviation {deviation}
    json: table[deviation={deviation}, target_risk={risk}].design.creepage_cm_per_kv
    tolerance: 0.02
  columns: [deviation, risk, expected]
  rows:
  - [5 %, 0.0001 %, 2.76]
  - [5 %, 0.001 %, 2.67]
  - [5 %, 0.01 %, 2.59]
  - [5 %, 0.1 %, 2.5]
  - [5 %, 1 %, 2.4]
  - [10 %, 0.0001 %, 4.17]
  - [10 %, 0.001 %, 3.81]
  - [10 %, 0.01 %, 3.49]
  - [10 %, 0.1 %, 3.18]
  - [10 %, 1 %, 2.87]
  - [15 %, 0.0001 %, 8.33]
  - [15 %, 0.001 %, 6.53]
  - [15 %, 0.01 %, 5.28]
  - [15 %, 0.1 %, 4.33]
  - [15 %, 1 %, 3.57]
  # This row is plain arithmetic, so it sets the shared example aside.
  - {what: Insulators for 3.5 cm/kV at 110 kV, example: "", function: insulators,
     with: {cm_per_kv: 3.5, voltage_kv: 110, each_cm: 225}, expected: 2, tolerance: 0}
  - {what: Insulators for the paper's target, json: design.insulators, expected: 2, tolerance: 0}

- title: "Pollution: creepage for a target risk, as printed"
  source: '"Próba oceny zawodności zabrudzeniowej izolacji wysokiego napięcia", section 4'
  note: Held to half of the last printed digit. In the steep tails the difference is only reported.
  each:
    example: zabrze-110kv
    what: cm/kV for {risk} a year, deviation {deviation}
    json: table[deviation={deviation}, target_risk={risk}].design.creepage_cm_per_kv
    tolerance: 0.05
  columns: [deviation, risk, expected, tolerance, remark]
  rows:
  - [5 %, 0.0001 %, 2.8]
  - [5 %, 0.001 %, 2.7]
  - [5 %, 0.01 %, 2.6]
  - [5 %, 0.1 %, 2.5]
  - [5 %, 1 %, 2.4]
  - [10 %, 0.0001 %, 4.2]
  - [10 %, 0.001 %, 3.8]
  - [10 %, 0.01 %, 3.5]
  - [10 %, 0.1 %, 3.2]
  - [10 %, 1 %, 2.9]
  - [15 %, 0.0001 %, 6.7, none, &unsafe "The printed value is lower than the paper's own method gives, and so unsafe."]
  - [15 %, 0.001 %, 6, none, *unsafe]
  - [15 %, 0.01 %, 5.2, none, *unsafe]
  - [15 %, 0.1 %, 4.3]
  - [15 %, 1 %, 3.6]
  - [20 %, 0.01 %, 8, none, *unsafe]
  - [20 %, 0.1 %, 6.3, none, *unsafe]
  - [20 %, 1 %, 4.6, none, *unsafe]
