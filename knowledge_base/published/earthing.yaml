# Filko's (2001) model of the earthing of Osijek's substations. The format is described in fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: "Earthing: rates of the components"
  source: Filko (2001), section 4a
  note: By the paper's reading, which charges each unit with the outage hours of the whole city.
  each: {example: osijek-earthing, tolerance: 0.3 %}
  columns: [what, json, expected, remark]
  rows:
  - ["own electrode: failure rate, 1/year", components.own electrode.failure_rate_per_year, 0.00107538]
  - ["own electrode: repair rate, 1/year", components.own electrode.repair_rate_per_year, 10.4395]
  - ["own electrode: unavailability", components.own electrode.unavailability, 0.000103]
  - ["HV cable sheaths: failure rate, 1/year", components.HV cable sheaths.failure_rate_per_year, 0.024312]
  - ["HV cable sheaths: repair rate, 1/year", components.HV cable sheaths.repair_rate_per_year, 3.5253]
  - ["HV cable sheaths: unavailability", components.HV cable sheaths.unavailability, 0.006849]
  - ["LV neutrals: failure rate, 1/year", components.LV neutrals.failure_rate_per_year, 0.018586,
     Section 4a prints the exponent as −12.]
  - ["LV neutrals: repair rate, 1/year", components.LV neutrals.repair_rate_per_year, 2.24273]
  - ["LV neutrals: unavailability", components.LV neutrals.unavailability, 0.008219]

- title: "Earthing: the eight states"
  source: Filko (2001), Table 2
  note: The largest differences come from the paper's rounding of 1.0274e-4 to 1.03e-4 for component 1.
  each: {example: osijek-earthing, tolerance: 0.3 %}
  columns: [what, json, expected, remark]
  rows:
  - ["State 0: frequency, 1/year", states.0.frequency_per_year, 0.043308]
  - ["State 0: probability", states.0.probability, 0.98489,
     "Called the system's availability, it is that of all three working."]
  - ["State 0: duration, years", states.0.duration_years, 22.741,
     "Printed in hours a year, and with a product of the rates for their sum."]
  - {what: "State 0: rate of leaving", json: states, function: rate_of_leaving, with: {state: 0}, expected: 0.043972}
  - {what: "State 0: rate of entering", json: states, function: rate_of_entering, with: {state: 0}, expected: 2.8662}
  - ["State 1: frequency, 1/year", states.1.frequency_per_year, 0.0010635]
  - ["State 1: probability", states.1.probability, 0.00010145]
  - ["State 1: duration, years", states.1.duration_years, 0.095398]
  - {what: "State 1: rate of leaving", json: states, function: rate_of_leaving, with: {state: 1}, expected: 10.483}
  - {what: "State 1: rate of entering", json: states, function: rate_of_entering, with: {state: 1}, expected: 0.0010636}
  - ["State 2: frequency, 1/year", states.2.frequency_per_year, 0.024078]
  - ["State 2: probability", states.2.probability, 0.006792]
  - ["State 2: duration, years", states.2.duration_years, 0.28209]
  - {what: "State 2: rate of leaving", json: states, function: rate_of_leaving, with: {state: 2}, expected: 3.5451}
  - {what: "State 2: rate of entering", json: states, function: rate_of_entering, with: {state: 2}, expected: 0.024243}
  - ["State 3: frequency, 1/year", states.3.frequency_per_year, 0.018512]
  - ["State 3: probability", states.3.probability, 0.0081619]
  - ["State 3: duration, years", states.3.duration_years, 0.4409]
  - {what: "State 3: rate of leaving", json: states, function: rate_of_leaving, with: {state: 3}, expected: 2.2681}
  - {what: "State 3: rate of entering", json: states, function: rate_of_entering, with: {state: 3}, expected: 0.018664}
  - ["State 4: frequency, 1/year", states.4.frequency_per_year, 9.7835e-6]
  - ["State 4: probability", states.4.probability, 6.9965e-7]
  - ["State 4: duration, years", states.4.duration_years, 0.071513]
  - {what: "State 4: rate of leaving", json: states, function: rate_of_leaving, with: {state: 4}, expected: 13.983}
  - {what: "State 4: rate of entering", json: states, function: rate_of_entering, with: {state: 4}, expected: 9.7835e-6}
  - ["State 5: frequency, 1/year", states.5.frequency_per_year, 1.0683e-5]
  - ["State 5: probability", states.5.probability, 8.4076e-7]
  - ["State 5: duration, years", states.5.duration_years, 0.0787]
  - {what: "State 5: rate of leaving", json: states, function: rate_of_leaving, with: {state: 5}, expected: 12.706}
  - {what: "State 5: rate of entering", json: states, function: rate_of_entering, with: {state: 5}, expected: 1.0683e-5}
  - ["State 6: frequency, 1/year", states.6.frequency_per_year, 0.00032472, The text has 3.472e-4.]
  - ["State 6: probability", states.6.probability, 5.6286e-5]
  - ["State 6: duration, years", states.6.duration_years, 0.17334]
  - {what: "State 6: rate of leaving", json: states, function: rate_of_leaving, with: {state: 6}, expected: 5.7691}
  - {what: "State 6: rate of entering", json: states, function: rate_of_entering, with: {state: 6}, expected: 0.00032474}
  - ["State 7: frequency, 1/year", states.7.frequency_per_year, 9.3973e-8]
  - ["State 7: probability", states.7.probability, 5.7981e-9, This is the unavailability of the parallel system.]
  - ["State 7: duration, years", states.7.duration_years, 0.0617]
  - {what: "State 7: rate of leaving", json: states, function: rate_of_leaving, with: {state: 7}, expected: 16.208}
  - {what: "State 7: rate of entering", json: states, function: rate_of_entering, with: {state: 7}, expected: 9.3973e-8}

- title: "Earthing: product form and generator matrix"
  source: Filko (2001), Table 1
  note: "Expected: the product form. Computed: the stationary solution of the generator matrix."
  each:
    example: osijek-earthing
    what: "State {state}: probability"
    function: stationary_probability
    expected_from: {json: "states.{state}.probability"}
    tolerance: 1e-10 %
  columns: [state]
  rows: [[0], [1], [2], [3], [4], [5], [6], [7]]
