# The entrance to a substation, after the textbook "Rizik kvara izolacije". The format is described in
# fuzzyrisk/studies/cases.py.
format: 1
cases:
- title: A transformer's failures
  source: Rizik kvara izolacije, Table 8.8
  rows:
  - what: Failures a year, from the printed probabilities
    function: failures_from_spans
    with:
      spans:
      - {length: 56, probabilities: [2.37e-5, 1.61e-5, 5.40e-6, 4.17e-6, 4.79e-6]}
      - {length: 134, probabilities: [4.79e-6, 9.81e-6, 2.96e-6, 1.19e-6, 2.19e-6]}
      strikes_per_100km: 66
      tower_factor: 1.3
    expected: 8.17e-7
    tolerance: 5e-10
    remark: "Printed as 6.42e-7: rows 6 to 8 slipped. The inverse of that is 1.56e6 years, printed as 1.56e5."

- title: A 110 kV cable entrance by travelling waves
  source: Rizik kvara izolacije, Table 8.7
  note: >-
    The source omits the footing resistance, the cable's speed and the volt-time curve. The example
    `cable-entrance-110kv` lists our assumptions, which were fixed before the first run. The source's crossarm voltage
    suggests footings well under our 15 Ω. Only the ranking is judged.
  # The alternatives are: 0 no arrester, 1 that at the line end, 2 that at the transformer end, 3 both.
  each:
    example: cable-entrance-110kv
    flags: {quick: true, place: true}
    json: alternatives.{number}.points_kv.{point}
    tolerance: none
  columns: [what, number, point, expected]
  rows:
  - {what: "Crossarm of the struck tower, kV", json: crossarm_kv, expected: 975}
  - {what: "Arrester at the line end and the transformer end: rank at the transformer", json: alternatives,
     function: rank, with: {number: 3, point: transformer}, expected: 1, tolerance: 0}
  - ["Arrester at the line end and the transformer end: transformer, kV", 3, transformer, 404]
  - ["Arrester at the line end and the transformer end: cable start, kV", 3, cable start, 339]
  - ["Arrester at the line end and the transformer end: cable end, kV", 3, cable end, 352]
  - {what: "Arrester at the transformer end: rank at the transformer", json: alternatives,
     function: rank, with: {number: 2, point: transformer}, expected: 2, tolerance: 0}
  - ["Arrester at the transformer end: transformer, kV", 2, transformer, 417]
  - ["Arrester at the transformer end: cable start, kV", 2, cable start, 595]
  - ["Arrester at the transformer end: cable end, kV", 2, cable end, 449]
  - {what: "Arrester at the line end: rank at the transformer", json: alternatives,
     function: rank, with: {number: 1, point: transformer}, expected: 3, tolerance: 0}
  - ["Arrester at the line end: transformer, kV", 1, transformer, 659]
  - ["Arrester at the line end: cable start, kV", 1, cable start, 425]
  - ["Arrester at the line end: cable end, kV", 1, cable end, 528]
