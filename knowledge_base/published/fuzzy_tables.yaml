# Fuzzy R_D against C in Grujić (2016). Each table is computed between the bounds that are printed for it, which are
# not always those that the site gives. The format is described in fuzzyrisk/studies/cases.py.
format: 1
note: >-
  These tables have 129 rows. Of these, 8 are misprints that we corrected before comparing, and their remarks give
  what is printed. The defuzzifier and the foot of one fuzzy term were fitted to these same tables. The agreement
  therefore shows that fuzzyrisk reproduces the source, and is no independent check. Five tables end with two further
  rows, for the limit of C that the source states.
cases:
- title: Fuzzy R_D, the worked example, between 8.51e-7 and 8.51e-5
  source: Grujić (2016), Table 4.18
  note: >-
    The text names the largest of maximum, but its tables follow from the centroid at 101 points. Table 4.17 puts the
    foot of the last term of R_D at 0.697 of the range; the tables need 0.788.
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [8.51e-7, 8.51e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 8.8e-6], [0.08, 9.31e-6], [0.16, 1.82e-5], [0.24, 2.35e-5], [0.32, 2.8e-5],
    [0.4, 3.42e-5], [0.48, 4.03e-5], [0.56, 4.82e-5], [0.64, 5.39e-5], [0.72, 6.03e-5],
    [0.8, 6.42e-5], [0.88, 7.31e-5], [0.96, 7.92e-5], [1, 7.93e-5],
  ]

- title: Fuzzy R_D, Đerdap powerhouse, between 3.37e-7 and 3.37e-5
  source: Grujić (2016), Table 7.2
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [3.37e-7, 3.37e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 3.49e-6], [0.08, 3.69e-6], [0.16, 7.21e-6], [0.24, 9.29e-6], [0.32, 1.11e-5],
    [0.4, 1.35e-5], [0.48, 1.6e-5], [0.56, 1.91e-5], [0.64, 2.13e-5], [0.72, 2.39e-5],
    [0.8, 2.54e-5], [0.88, 2.9e-5], [0.96, 3.14e-5], [1, 3.14e-5],
    {what: "R_D at the printed limit, C = 0.2884", with: {c: 0.2884}, expected: 1e-5},
    {what: C at which R_D reaches 1e-5, function: largest_tolerable_c, with: {limit: 1e-5}, expected: 0.2884,
     tolerance: none, remark: "the row above, read the other way round"},
  ]

- title: Fuzzy R_D, Đerdap powerhouse, between 3.37e-7 and 3.37e-5
  source: Grujić (2016), Table 7.3
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [3.37e-7, 3.37e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 3.49e-6], [0.25, 9.46e-6], [0.5, 1.69e-5], [0.75, 2.44e-5],
  ]

- title: Fuzzy R_D, Đerdap 400 kV, between 5.87e-7 and 5.87e-5
  source: Grujić (2016), Table 7.4
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [5.87e-7, 5.87e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 6.07e-6], [0.08, 6.42e-6], [0.16, 1.26e-5], [0.24, 1.62e-5], [0.32, 1.93e-5],
    [0.4, 2.36e-5], [0.48, 2.78e-5], [0.56, 3.33e-5], [0.64, 3.72e-5], [0.72, 4.16e-5],
    [0.8, 4.43e-5], [0.88, 5.04e-5], [0.96, 5.47e-5], [1, 5.47e-5],
    {what: "R_D at the printed limit, C = 0.129", with: {c: 0.129}, expected: 1e-5},
    {what: C at which R_D reaches 1e-5, function: largest_tolerable_c, with: {limit: 1e-5}, expected: 0.129,
     tolerance: none, remark: "the row above, read the other way round"},
  ]

- title: Fuzzy R_D, Đerdap 400 kV, between 5.87e-7 and 5.87e-5
  source: Grujić (2016), Table 7.5
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [5.87e-7, 5.87e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 6.07e-6, "printed 6.76e-6: Table 7.4 has 6.07e-6 for the same case"],
    [0.11, 7.89e-6], [0.22, 1.55e-5], [0.33, 2e-5], [0.44, 2.55e-5], [0.55, 3.27e-5],
    [0.66, 3.83e-5], [0.77, 4.31e-5], [0.88, 5.04e-5],
  ]

- title: Fuzzy R_D, Đerdap 110 kV, between 8.52e-8 and 8.52e-5
  source: Grujić (2016), Table 7.6
  note: The printed R_Dmax is ten times the 8.52e-6 that the site's inputs give, and this table follows from it.
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [8.52e-8, 8.52e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 8.12e-6], [0.08, 8.63e-6], [0.16, 1.76e-5], [0.24, 2.29e-5], [0.32, 2.75e-5],
    [0.4, 3.37e-5], [0.48, 4e-5], [0.56, 4.8e-5], [0.64, 5.37e-5], [0.72, 6.02e-5],
    [0.8, 6.41e-5], [0.88, 7.31e-5], [0.96, 7.93e-5], [1, 7.94e-5],
    {what: "R_D at the printed limit, C = 0.106", with: {c: 0.106}, expected: 1e-5},
    {what: C at which R_D reaches 1e-5, function: largest_tolerable_c, with: {limit: 1e-5}, expected: 0.106,
     tolerance: none, remark: "the row above, read the other way round"},
  ]

- title: Fuzzy R_D, Đerdap 110 kV, between 8.52e-8 and 8.52e-5
  source: Grujić (2016), Table 7.7
  note: The printed R_Dmax is ten times the 8.52e-6 that the site's inputs give, and this table follows from it.
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [8.52e-8, 8.52e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 8.12e-6], [0.083, 8.66e-6], [0.167, 1.83e-5], [0.2496, 2.33e-5], [0.341, 2.94e-5],
    [0.432, 3.6e-5], [0.523, 4.48e-5], [0.614, 5.18e-5], [0.705, 5.96e-5], [0.796, 6.39e-5],
    [0.887, 7.48e-5],
  ]

- title: Fuzzy R_D, Morava 110 kV, between 1.23e-7 and 1.23e-5
  source: Grujić (2016), Table 7.9
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [1.23e-7, 1.23e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 1.27e-6], [0.08, 1.35e-6], [0.16, 2.63e-6], [0.24, 3.39e-6],
    [0.32, 4.05e-6, "printed 4.05e-5: ten times too high, and above R_Dmax"],
    [0.4, 4.94e-6, "printed 4.94e-5: ten times too high, and above R_Dmax"],
    [0.48, 5.83e-6, "printed 5.83e-5: ten times too high, and above R_Dmax"],
    [0.56, 6.97e-6, "printed 6.97e-5: ten times too high, and above R_Dmax"],
    [0.64, 7.79e-6, "printed 7.79e-5: ten times too high, and above R_Dmax"],
    [0.72, 8.72e-6, "printed 8.72e-5: ten times too high, and above R_Dmax"],
    [0.8, 9.28e-6, "printed 9.28e-5: ten times too high, and above R_Dmax"],
    [0.88, 1.06e-5], [0.96, 1.15e-5], [1, 1.15e-5],
    {what: "R_D at the printed limit, C = 0.857", with: {c: 0.857}, expected: 1e-5},
    {what: C at which R_D reaches 1e-5, function: largest_tolerable_c, with: {limit: 1e-5}, expected: 0.857,
     tolerance: none, remark: "the row above, read the other way round"},
  ]

- title: Fuzzy R_D, Morava 110 kV, between 1.23e-7 and 1.23e-5
  source: Grujić (2016), Table 7.10
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [1.23e-7, 1.23e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 1.27e-6], [0.067, 1.33e-6], [0.134, 2.19e-6], [0.201, 3.09e-6], [0.268, 3.56e-6],
    [0.335, 4.25e-6], [0.402, 4.96e-6], [0.469, 5.68e-6], [0.536, 6.69e-6], [0.603, 7.41e-6],
    [0.67, 8.14e-6], [0.737, 8.82e-6], [0.804, 9.32e-6], [0.871, 1.03e-5], [0.938, 1.14e-5],
  ]

- title: Fuzzy R_D, Bistrica 220 kV, between 8.83e-7 and 8.83e-5
  source: Grujić (2016), Table 7.12
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [8.83e-7, 8.83e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 9.13e-6], [0.08, 9.66e-6], [0.16, 1.89e-5], [0.24, 2.43e-5], [0.32, 2.91e-5],
    [0.4, 3.54e-5], [0.48, 4.18e-5], [0.56, 5.01e-5], [0.64, 5.59e-5], [0.72, 6.26e-5],
    [0.8, 6.66e-5], [0.88, 7.59e-5], [0.96, 8.22e-5], [1, 8.23e-5],
    {what: "R_D at the printed limit, C = 0.1005", with: {c: 0.1005}, expected: 1e-5},
    {what: C at which R_D reaches 1e-5, function: largest_tolerable_c, with: {limit: 1e-5}, expected: 0.1005,
     tolerance: none, remark: "the row above, read the other way round"},
  ]

- title: Fuzzy R_D, Bistrica 220 kV, between 8.83e-7 and 8.83e-5
  source: Grujić (2016), Table 7.13
  each: {what: "R_D at C = {c}", function: fuzzy_risk, with: {bounds: [8.83e-7, 8.83e-5]}, tolerance: 1 %}
  columns: [c, expected, remark]
  rows: [
    [0, 9.13e-6], [0.165, 1.94e-5], [0.332, 3.02e-5], [0.499, 4.4e-5], [0.666, 5.81e-5],
    [0.833, 6.91e-5],
  ]
